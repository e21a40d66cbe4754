# Familiar risks to set a result beside, from Table 6-1 of AHRI project 8005.
source: ahri-8005
risks:
  Death at work, for a US miner: 2.0e-4 /year
  Death in a vehicle, for a US resident: 8.8e-5 /year
  Death at work, for a US employee: 3.4e-5 /year
  Death by a vehicle, for someone outside it: 1.6e-5 /year
  Injury on a ride, for an amusement park visitor: 4.4e-6 /year
  Ignition, for a home heat pump with R-32: 3.7e-6 /year
