# Leak frequencies for each unit, and human errors for each task. A design must name one to use it.

chiller-water-screw-large:
  frequency: 2.75e-3 /year
  <<: &ahri {description: The warranty frequency times the 5 % of leaks that are large., source: ahri-8005, basis: primary}
chiller-air-screw-large: {<<: *ahri, frequency: 3.35e-3 /year}
chiller-air-scroll-large: {<<: *ahri, frequency: 1.7e-3 /year}

vrf-indoor-slow:
  frequency: 3.45e-4 /year
  rate: 1 kg/h
  <<: &jraia {description: Believed to be JRAIA's figure., source: none, basis: unconfirmed}
vrf-indoor-rapid: {<<: *jraia, frequency: 5e-6 /year, rate: 10 kg/h}
vrf-outdoor-slow: {<<: *jraia, frequency: 6.1e-3 /year, rate: 1 kg/h}
vrf-outdoor-rapid: {<<: *jraia, frequency: 1.34e-3 /year, rate: 10 kg/h}
vrf-outdoor-burst: {<<: *jraia, frequency: 1.4e-4 /year, rate: 75 kg/h}
water-chiller-slow: {<<: *jraia, frequency: 1.6e-3 /year, rate: 1 kg/h}
water-chiller-rapid: {<<: *jraia, frequency: 1.1e-4 /year, rate: 10 kg/h}
water-chiller-burst: {<<: *jraia, frequency: 5.8e-6 /year, rate: 75 kg/h}
air-chiller-slow: {<<: *jraia, frequency: 2.2e-3 /year, rate: 1 kg/h}
air-chiller-rapid: {<<: *jraia, frequency: 1.9e-4 /year, rate: 10 kg/h}
room-air-conditioner: {<<: *jraia, frequency: 2.3e-4 /year, duration: 4 min}
display-cabinet: {<<: *jraia, frequency: 1e-3 /year, duration: 4 min}
room-air-conditioner-work: {<<: *jraia, probability: 1e-3}
trained-technician-work: {<<: *jraia, probability: 1e-4}
