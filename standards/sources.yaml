# The bibliography. A `source` in a rule file or a data row may be one or more of these keys.

none:
  title: No citable source

flamecheck:
  title: flamecheck's own judgement, not a requirement of any standard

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

chicago-tests:
  title: Chicago Building Code (archived), on tests of refrigeration systems
  address: https://codelibrary.amlegal.com/codes/chicago/c7209359-81de-4059-a679-f6a211f04dea/chicagobuilding_il/0-0-0-354211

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

achr-imc-2024:
  title: ACHR News, A2L refrigerant transition raises new compliance questions
  address: https://www.achrnews.com/articles/166333-a2l-refrigerant-transition-raises-new-compliance-questions

long-webinar:
  title: LONG, summary of its webinar on A2L refrigerants and ASHRAE 15-2022
  address: https://www.long.com/resources/a2l-refrigerants-code-impacts/

hvacr-fundamentals:
  title: HVACR Fundamentals, on the flammability classes (2019)
  address: https://hvacrfundamentals.com/2019/11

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

trane-cvhe:
  title: Trane CenTraVac CVHE manual
  address: https://www.easymanua.ls/trane/centravac-cvhe/manual?p=46

trane-relief-note:
  title: Trane, Sizing refrigerant pressure relief discharge piping per ASHRAE Standard 15
  address: https://support.trane.com/hc/en-us/articles/23935566263309-Sizing-Refrigerant-Pressure-Relief-Discharge-Piping-per-ASHRAE-Standard-15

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

tecumseh-aj2:
  title: Tecumseh AJ2 installation instructions
  address: https://manualslib.fr/manual/159841/Tecumseh-Aj2-S%C3%A9rie.html?page=56

hvacptcharts:
  title: hvacptcharts data files
  address: https://github.com/Mapstor/hvacptcharts

gas-group-tables:
  title: Gas group and temperature class tables from E2S and Shenhai
  address: http://www.e2s.com/information/apparatus-groups-and-common-flammable-ga

bg-rci:
  title: BG RCI, the thirteen kinds of ignition source
  address: https://www.bgrci.de/exinfode/ex-schutz-wissen/antworten-auf-haeufig-gestellte-fragen/explosionsschutz/36-welche-zuendquellenarten-gibt-es

bg-rci-zones:
  title: BG RCI, on zones and equipment categories, quoting the Gefahrstoffverordnung
  address: https://www.bgrci.de/exinfode/ex-schutz-wissen/antworten-auf-haeufig-gestellte-fragen/explosionsschutz-an-maschinen/110-welche-folgen-hat-die-neue-zoneneinteilung-fuer-anlagen-und-maschinen-in-explosionsgefaehrdeten-bereichen

bg-rci-lining:
  title: BG RCI, on insulating linings of hoses, after TRGS 727
  address: https://www.bgrci.de/exinfode/ex-schutz-wissen/antworten-auf-haeufig-gestellte-fragen/elektrostatik/33-was-ist-bei-der-verwendung-von-leit-oder-ableitfaehigen-schlauchleitungen-mit-isolierender-auskleidung-fuer-die-foerderung-von-leicht-entzuendbaren-fluessigkeiten-niedriger-leitfaehigkeit-der-explosionsgruppe-iib-zu-beachten

trgs-723:
  title: German technical rule TRGS 723, on hot surfaces

trbs-2152-3-radio:
  title: German technical rule TRBS 2152 part 3 (2009, replaced by TRGS 723), on radio-frequency fields
  address: https://www.yumpu.com/de/document/view/10605831/technische-regel-fur-betriebssicherheit-trbs-2152-teil-3-/33

trbs-2152-3-ultrasound:
  title: German technical rule TRBS 2152 part 3 (2009, replaced by TRGS 723), on ultrasound
  address: https://www.arbeitssicherheit.de/schriften/dokument/0%3A3909081%2C18.html

ptb-ultrasound-2011:
  title: PTB news on ignition by ultrasound (2011)
  address: https://www.ptb.de/cms/de/ptb/fachabteilungen/abt3/3-nachrichten/nachrichten-aus-der-abteilung-3.html?contrast=0&tx_news_pi1%5Bnews%5D=1770&tx_news_pi1%5Bcontroller%5D=News&tx_news_pi1%5Baction%5D=detail&tx_news_pi1%5Bday%5D=1&tx_news_pi1%5Bmonth%5D=11&tx_news_pi1%5Byear%5D=2011&cHash=10ffdf16fdf791617a84b8d8ad1b1999

ptb-ultrasound-2013:
  title: PTB news on proposed limits for ultrasound (2013)
  address: https://www.ptb.de/cms/de/ptb/fachabteilungen/abt3/3-nachrichten/nachrichten-aus-der-abteilung-3.html?type=&tx_news_pi1%5Bnews%5D=2360&tx_news_pi1%5Bcontroller%5D=News&tx_news_pi1%5Baction%5D=detail&tx_news_pi1%5Bday%5D=16&tx_news_pi1%5Bmonth%5D=11&tx_news_pi1%5Byear%5D=2013&cHash=2ac3c7ed3e70c87135b3769d2b70b362

bartec-epl:
  title: Pixavi, table of equipment protection levels, after Bartec Technor
  address: https://www.pixavi.com/certification-for-hazardous-areas/equipment-protection-level/

sino-testing:
  title: SINO Testing Services, on the surface resistance of non-metallic enclosures under IEC 60079-0 (2021)

earthing-glossary:
  title: Arbeitsschutz-Schulungszentrum glossary, on resistance to earth, after BGR 132
  address: https://arbeitsschutz-schulungszentrum.de/glossar/erdableitwiderstand/

decret-96-1010:
  title: French decree 96-1010, annex I, which transposes the ATEX directive

atex-annex-2:
  title: Annex II of the ATEX directive, reprinted at exprofessional.com
  address: https://exprofessional.com/2019/04/15/1837/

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

daikin-vrv-5-2020:
  title: Daikin VRV 5-S reference guide 4P600330-1 (2020)
  address: https://www.easymanua.ls/daikin/vrv-5-s-series/manual?p=26

daikin-vrv-5-guide:
  title: Daikin VRV 5-S reference guide 4P752782-1A (2024), pages 72 and 73
  address: https://www.easymanua.ls/daikin/vrv-5-s/manual?p=72

daikin-vrv-5-es:
  title: Daikin VRV 5 manual 4P739915-1 (2023), in Spanish
  address: https://manualslib.es/manual/866330/Daikin-Vrv-5.html?page=23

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

jci-yc4:
  title: Johnson Controls YC4 installation manual
  address: https://www.easymanua.ls/johnson-controls/yc4-series/manual?p=11

jci-a2l-sensor:
  title: Johnson Controls Smart Equipment bulletin, on the A2L sensor
  address: https://docs.johnsoncontrols.com/bas/r/Johnson-Controls/en-US/Smart-Equipment-Controls-Sequence-of-Operation-Technical-Bulletin/5.0/Unit-protection/A2L-Sensor

mitsubishi-mxz:
  title: Mitsubishi Electric MXZ-2F33VF3 manual
  address: https://manualslib.es/manual/879891/Mitsubishi-Electric-Mxz-2F33Vf3.html?page=15

vaillant-arotherm:
  title: Vaillant aroTHERM plus manual
  address: https://manualshive.com/en/manual/vaillant/arotherm-plus-vwl-75-6-a-s2-series/3161797?page=51

haustechnikdialog:
  title: HaustechnikDialog, guide to siting a propane heat pump
  address: https://www.haustechnikdialog.de/SHKwissen/3449/Aufstellung-einer-Propan-Waermepumpe

perez-solla:
  title: Pérez Solla, When, where, and how can I install an R290 heat pump indoors? (names no edition)

iir-edition-7:
  title: IIR and ASERCOM news on IEC 60335-2-40 edition 7
  address: https://iifiir.org/en/news/adoption-of-long-awaited-standard-for-flammable-refrigerants

racj-edition-7:
  title: Standard revision a milestone for propane AC, at refrigerationandaircon.co.za
  address: https://refrigerationandaircon.co.za/standard-revision-a-milestone-for-propane-ac/

sensor-vendor:
  title: A sensor vendor's account of UL 60335-2-40 Annex LL
  address: https://refrigerantsensor.com/ml/knowledge/ul-60335-2-40-refrigerant-detection-sensor-requirements/

ior-2-89:
  title: Institute of Refrigeration news, and a catalogue entry, on IEC 60335-2-89
  address: https://ior.org.uk/flammable-refrigerant-charge-size-limits-increased

hydrocarbons21-2-89:
  title: hydrocarbons21, on IEC 60335-2-89 edition 3 and the draft of UL's edition 2, reprinted at w-refrigerant.com
  address: https://w-refrigerant.com/news/australia-new-zealand-adopt-iecs-hydrocarbon-charge-limit-for-commercial-cabinets/

copeland:
  title: Copeland, on the charge limits of UL 60335-2-89 edition 2
  address: https://www.copeland.com/en-us/products/refrigeration/commercial-refrigeration/regulations

heatcraft-a2l:
  title: Heatcraft, A2L Essentials 3, on mitigation requirements
  address: https://heatcraftrpd.com/resources/news/a2l-essentials-issue-3-mitigation-requirements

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

cheng-2011:
  title: Cheng and others (2011), turbulent diffusion in naturally ventilated homes, abstract
  address: https://doi.org/10.1021/es103080p

eunomia-2014:
  title: Eunomia (2014), Impacts of leakage from refrigerants in heat pumps, summary
  address: https://www.eunomia.co.uk/reports-tools/impacts-of-leakage-from-refrigerants-in-heat-pumps/

hyram-leaks:
  title: Sandia National Laboratories, default leak frequencies of HyRAM+ for propane
  address: https://github.com/sandialabs/hyram

smoke-free-homes:
  title: News report of a survey of smoking in homes in 12 European countries, 2017 to 2018
  address: https://9colonne.it/495418/italy-fourth-in-europe-for-secondhand-smoke

candle-use:
  title: Figures of the US National Candle Association, as a retailer quotes them
  address: https://millenniumcandles.com/Statistics-show-that-candles-are-widely-used-in-70-of-all-homes_b_54.html

recs-2020:
  title: US Residential Energy Consumption Survey 2020, on cooking, as a news page reports it
  address: https://www.retrozentrale.net/u-s-energy-information-administration-eia/

crest-appliances:
  title: Richardson, Thomson, Infield and Clifford (2010), use of appliances in the CREST demand model, as copied in richardsonpy
  address: https://github.com/RWTH-EBC/richardsonpy

eu-2024-573:
  title: Regulation (EU) 2024/573 on fluorinated greenhouse gases
  address: https://eur-lex.europa.eu/eli/reg/2024/573/oj

eu-f-gas-exemptions:
  title: Commission Implementing Regulations (EU) 2024/2729, 2024/3120, 2024/3122, 2025/33 and 2026/286

eu-2024-2174:
  title: Commission Implementing Regulation (EU) 2024/2174, on labels
  address: https://eur-lex.europa.eu/eli/reg_impl/2024/2174/oj

uba-f-gas:
  title: Umweltbundesamt, questions and answers on the F-gas regulation, sections 2 and 9

trane-f-gas:
  title: Trane, article on the F-gas regulation
  address: https://trane.eu/about-trane/blog-post.html?Id=34

star-f-gas:
  title: Star Refrigeration, article on the F-gas regulation
  address: https://www.star-ref.co.uk/smart-thinking/f-gas-regulations

cfr-84-b:
  title: 40 CFR part 84, subpart B, as amended to 12 December 2024
  address: https://www.ecfr.gov/current/title-40/part-84/subpart-B

cfr-84-c:
  title: 40 CFR part 84, subpart C, as made on 11 October 2024
  address: https://www.ecfr.gov/current/title-40/part-84/subpart-C

fr-2026-10387:
  title: US EPA, summary of the final rule 91 FR 31284 (document 2026-10387)

cfr-82-g:
  title: 40 CFR part 82, sections 82.154 and 82.174, and the first entries of appendices R, V and W to subpart G
  address: https://www.ecfr.gov/current/title-40/part-82/subpart-G

achr-snap:
  title: ACHR News, articles 152997 and 154647, on the SNAP rules 25 and 26

rd-709-2015:
  title: Spanish Royal Decree 709/2015 (BOE-A-2015-9527), which transposes Directive 2014/68/EU
  address: https://www.boe.es/buscar/act.php?id=BOE-A-2015-9527

acr-journal-ped:
  title: ACR Journal, December 2021 and February 2022, on pressure equipment with flammable refrigerants

irc-2024:
  title: International Residential Code 2024, section M1411, as adopted in Georgia and New York
