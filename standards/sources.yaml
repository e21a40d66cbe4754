# The bibliography. A `source` in a rule file or a data row may be one or more of these keys.

none:
  title: No citable source

ahri-8005:
  title: Goetzler, Guernsey and Weber, Risk Assessment of Class 2L Refrigerants in Chiller Systems, AHRI project 8005 (2013)

yamashita:
  title: Yamashita, Methodology for risk assessment of higher or lower flammability refrigerants (the JRAIA method)

colbourne-2020:
  title: Colbourne, workshop paper on quantitative risk assessment (2020)

rd-552-2019:
  title: Spanish Royal Decree 552/2019 (BOE-A-2019-15228)
  address: https://www.boe.es/buscar/act.php?id=BOE-A-2019-15228

imc-1103:
  title: International Mechanical Code, Table 1103.1
  address: https://up.codes/s/refrigeration-system-classification

imc-1104:
  title: International Mechanical Code, section 1104
  address: https://up.codes/s/machinery-room

nyc-mc-1103:
  title: New York City Mechanical Code, Table 1103.1
  address: https://nacmiaslaw.com/resources/legal-codes/28837

code-volume:
  title: Mechanical code section on the volume of a space, at nacmiaslaw.com
  address: https://nacmiaslaw.com/resources/legal-codes/28852

code-exhaust:
  title: Mechanical code section on emergency exhaust, at nacmiaslaw.com
  address: https://nacmiaslaw.com/resources/legal-codes/28865

code-flames:
  title: Mechanical code section on flames and hot surfaces, at nacmiaslaw.com
  address: https://nacmiaslaw.com/resources/legal-codes/28849

umc-machinery-room:
  title: Uniform Mechanical Code, general requirements for machinery rooms
  address: https://up.codes/s/refrigeration-machinery-room-general-requirements

umc-2018-relief:
  title: Uniform Mechanical Code 2018, discharge capacity
  address: https://up.codes/s/discharge-capacity

chicago-code:
  title: Chicago Building Code
  address: https://codelibrary.amlegal.com/codes/chicago/c7209359-81de-4059-a679-f6a211f04dea/chicagobuilding_il/0-0-0-354116

nyc-open-shelter:
  title: New York City Administrative Code, on open shelters
  address: https://codelibrary.amlegal.com/codes/newyorkcity/latest/NYCadmin/0-0-0-195729

nyc-special-rooms:
  title: New York City Administrative Code, on special machinery rooms and signs
  address: https://codelibrary.amlegal.com/codes/newyorkcity/latest/NYCadmin/0-0-0-195780

ifc-2018:
  title: International Fire Code 2018 as adopted in Minnesota, 605.7 to 605.17

california-errata:
  title: Crossbeam Permits, summary of California's 2026 errata on A2L machinery rooms
  address: https://www.crossbeam-permits.com/errata/a2l-machinery-room-detector-setpoints-rcl-lfl

achr-a2l:
  title: ACHR News, Understanding A2L refrigerants
  address: https://www.achrnews.com/articles/153195-understanding-a2l-refrigerants

achr-mitigation:
  title: ACHR News, A2L mitigation for refrigeration systems
  address: https://www.achrnews.com/articles/166332-a2l-mitigation-for-refrigeration-systems

ashrae-15-listing:
  title: GlobalSpec and MADCAD catalogue entries for ASHRAE 15
  address: https://standards.globalspec.com/std/14577738/15

johnson-air:
  title: Johnson Air newsletter, on system classes
  address: http://johnsonair.com/newsletters_detail.asp?news_id=1159

cfm-distributors:
  title: CFM Distributors, How to avoid an ASHRAE 15 violation on your next VRF project
  address: https://rc.cfmdistributors.com/helpful-tips/how-to-avoid-an-ashrae-15-violation-on-your-next-vrf-project/

hydrocarbons21-a3:
  title: hydrocarbons21, on the ASHRAE committee's vote on A3 charge limits (2021)
  address: http://archive.hydrocarbons21.com/articles/9910/ashrae_committee_s_vote_on_higher_a3_and_a2l_charge_limits_inconclusive

hansen-k109i:
  title: Hansen bulletin K109i (2015)
  address: https://manualshive.com/ru/manual/hansen/h5600a/3673690?page=2

trane-cdhh:
  title: Trane CenTraVac CDHH manual
  address: https://www.easymanua.ls/trane/centravac-cdhh/manual?p=43

field-test-note:
  title: Note on the field pressure test of refrigerant piping, after an earlier edition
  address: https://pdfbag.com/refrigerant-pipe-pressure-field-test

dc-permit:
  title: Washington, DC permit record, on pipe shafts
  address: https://www.digpermit.com/permit/822-6th-st-sw-washington-dc-20024-dc-dcar-mvq2600061

intrysys:
  title: Intrysys A2L charge limit calculator
  address: https://www.intrysys.com/tools/hvac/a2l-charge-limit-calculator

hvac-know-it-all:
  title: HVAC Know It All, A2L room volume calculator
  address: https://hvacknowitall.com/tools/a2l-room-volume-compliance-calculator

jhm-172:
  title: Journal of Hazardous Materials 172 (2009) 1329, abstract

acs-flammability-limits:
  title: Methodology development for the measurement of refrigerant flammability limits
  address: https://acs.figshare.com/articles/journal_contribution/Methodology_Development_for_the_Measurement_of_Refrigerant_Flammability_Limits/30428151

chemicals-iec-60079-20-1:
  title: IEC 60079-20-1 data in the Python package chemicals 1.5.2

coolprop:
  title: CoolProp 8.1.0

osha-propane:
  title: OSHA chemical data for propane
  address: https://osha.gov/chemicaldata/563

bacharach:
  title: Bacharach, CO2 gas detection
  address: https://www.mybacharach.com/solution/co2-gas-detection/

refrigeranthq:
  title: RefrigerantHQ, R-454B fact sheet
  address: https://refrigeranthq.com/r-454b-xl41-refrigerant-fact-info-sheet

hvacptcharts:
  title: hvacptcharts data files
  address: https://github.com/Mapstor/hvacptcharts

gas-group-tables:
  title: Gas group and temperature class tables from E2S and Shenhai
  address: http://www.e2s.com/information/apparatus-groups-and-common-flammable-ga

bg-rci:
  title: BG RCI, the thirteen kinds of ignition source
  address: https://www.bgrci.de/exinfode/ex-schutz-wissen/antworten-auf-haeufig-gestellte-fragen/explosionsschutz/36-welche-zuendquellenarten-gibt-es

trgs-723:
  title: German technical rule TRGS 723, on hot surfaces

decret-96-1010:
  title: French decree 96-1010, annex I, which transposes the ATEX directive

panasonic-adc:
  title: Panasonic WH-ADC0309K3E5 manual
  address: https://manualshive.com/en/manual/panasonic/wh-adc0309k3e5/4216487?page=72

lg-north-america:
  title: LG North American installation manual
  address: https://gscs-b2c.lge.com/downloadFile?fileId=oVlhDHiqnMEPAIvXLc48GQ:en-us/topics/topic_3.html

iec-edition-5-manual:
  title: TCL installation manual, after edition 5
  address: https://manualslib.nl/manual/156284/Tcl-Tcl-18000.html?page=152

daikin-fda:
  title: Daikin FDA200/250 manual
  address: https://manualslib.fr/manual/133908/Daikin-Split-Fda200Axveb.html?page=5

daikin-vrv-5:
  title: Daikin VRV 5-S manual
  address: https://manualarchiveguide.com/manuals/Daikin-VRV-5-S-RXYSA8AMY1B-Installation-And-Operation-Manual-4992872?page=20

daikin-altherma:
  title: Daikin Altherma manual
  address: https://www.easymanua.ls/daikin/altherma-erga04e-v3-series/manual?p=277

johnson-manuals:
  title: Johnson and Mundoclima installation manuals
  address: https://www.easymanua.ls/johnson/jdmv2w/manual?p=236

olimpia-splendid:
  title: Olimpia Splendid Sherpa manual
  address: https://manualslib.fr/manual/131189/Olimpia-Splendid-Sherpa-Aquadue-S2-E-Small.html?page=31

lg-hydro-kit:
  title: LG Hydro Kit manual
  address: https://manualshive.com/ru/manual/lg/hydro-kit-arnh30gk1a4/213176?page=18

iir-edition-7:
  title: IIR and ASERCOM news on IEC 60335-2-40 edition 7
  address: https://iifiir.org/en/news/adoption-of-long-awaited-standard-for-flammable-refrigerants

sensor-vendor:
  title: A sensor vendor's account of UL 60335-2-40 Annex LL
  address: https://refrigerantsensor.com/ml/knowledge/ul-60335-2-40-refrigerant-detection-sensor-requirements/

ior-2-89:
  title: Institute of Refrigeration news, and a catalogue entry, on IEC 60335-2-89
  address: https://ior.org.uk/flammable-refrigerant-charge-size-limits-increased

iir-fridges:
  title: IIR news on the charge limit for household refrigerators
  address: https://iifiir.org/en/news/us-epa-raises-hydrocarbon-charge-limit-for-home-fridges

techcalc:
  title: TechCalc-Pro, a third-party EN 378 program
  address: https://github.com/7cpjrm4s4c-ship-it/TechCalc-Pro

jsrae-progress:
  title: JSRAE progress report on mildly flammable refrigerants, section 8.1.3

kim-sunderland:
  title: Kim and Sunderland (2021), ignition of A2L refrigerants by household sources
  address: https://drum.lib.umd.edu/items/e92077b7-b46d-446d-8533-d573236d13c9

imamura-2017:
  title: Imamura and others (2017), ignition of R-32 by a kerosene lighter

fire-statistics:
  title: Fire counts of the NFPA (2003 to 2007) and the London Fire Brigade (2013), over the homes that have the appliance

maclaine-cross:
  title: Maclaine-cross, Usage and risk of hydrocarbon refrigerants in motor cars for Australia and the United States
