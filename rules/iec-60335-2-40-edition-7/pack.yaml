id: iec-60335-2-40
edition: "7"
extends: iec-60335-2-40
also_called: ["IEC 60335-2-40:2022", EN 60335-2-40 edition 7, EN IEC 60335-2-40 edition 7]
note: >
  Edition 6 with the changes that are known, nearly all of them unconfirmed. The second room cap for
  classes 2 and 3 is not known, so edition 6's is kept.
not_covered:
  - {clause: GG.14, topic: "The least airflow for classes 2 and 3, whose formula is too uncertain to encode"}
  - {clause: GG.10, topic: "The larger class 2L charge that enhanced tightness allows with no measure, whose formula is not known"}
  - {clause: GG.4, topic: Any change to the rules for ventilated enclosures}
  - topic: The standard's own ways to find the releasable charge. It is an input, or is estimated from the charge behind the valves
