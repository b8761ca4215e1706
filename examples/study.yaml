# An example study. Everything in this folder is synthetic: the grid, its places, the prices, the
# load, and the six weeks of wind and sun in wind-history.csv and solar-history.csv.
#
# Three thermal plants hold the voltage in the south of the grid, and they retire one by one.
# What must be built in their place, where, and by when?
#
#   var scarcity study.yaml          # when and where reactive power runs out
#   var plan study.yaml --out out    # the cheapest assets; then open out/report.html
version: 1
name: Norvale without its thermal plants

network:
  file: grid.m # MATPOWER .m or PSS/E .raw; paths are relative to this file

limits: # in p.u.; the ratings of branches and generators come from the grid file
  voltage: { min: 0.95, max: 1.05 }
  contingencyVoltage: { min: 0.93, max: 1.07 }
  loadMargin: 0.025 # in every tuple, all load can rise by 2.5 % before the voltage collapses

load:
  profile: load.csv # 24 hours, as factors of the grid file's load
  scale: 1.15 # a margin for growth, at every stage

# Each profile has five scenarios of 24 hours, so the grid must be secure at 120 operating points.
#   var scenarios wind-history.csv --out wind.csv --count 5
#   var scenarios solar-history.csv --out solar.csv --count 5
renewables:
  - name: crowfell-wind
    type: wind
    bus: 9
    capacityMw: 120
    profile: wind.csv
    qMinMvar: -15
    qMaxMvar: 15
  - name: oakhollow-solar # without a reactive range, it gives no Mvar
    type: solar
    bus: 12
    capacityMw: 70
    profile: solar.csv
  - name: gullhaven-wind
    type: wind
    bus: 8
    capacityMw: 140
    profile: wind.csv
    qMinMvar: -10
    qMaxMvar: 10

# What the operator can already set, besides the generators' voltages. The planner uses these first.
controls:
  mode: preventive # one setting for each operating point must serve all its outages
  shunts:
    - { bus: 10, minMvar: 0, maxMvar: 10 }
    - { bus: 13, minMvar: 0, maxMvar: 20 }
  taps: # a branch is from-to-circuit; parallel transformers share one ratio
    - { branch: 5-10-1, min: 0.92, max: 1.08 }
    - { branch: 5-10-2, min: 0.92, max: 1.08 }
    - { branch: 7-13-1, min: 0.92, max: 1.08 }
    - { branch: 7-13-2, min: 0.92, max: 1.08 }

contingencies: all-lines # N-1: the loss of any one line

# Each stage keeps the changes of those before it. Commands take the last, unless --stage names another.
transition:
  - { name: today }
  - { name: 2030, retire: [4], add: [crowfell-wind] } # Ashwick, coal
  - { name: 2033, retire: [6], add: [oakhollow-solar] } # Fenmouth, gas
  - { name: 2036, retire: [13], add: [gullhaven-wind] } # Eastcombe City, heat and power

# What may be built, with prices in k$. A bank is cheap, but keeps its setting through an outage.
# The other types are dynamic: they hold their bus's voltage, as the retired plants did.
candidates:
  - { bus: 7, type: capacitor, costPerMvar: 8, maxMvar: 150, stepMvar: 10 }
  - { bus: 14, type: capacitor, costPerMvar: 10, maxMvar: 60, stepMvar: 5 }
  - { bus: 16, type: capacitor, costPerMvar: 10, maxMvar: 60, stepMvar: 5 }
  - { bus: 8, type: reactor, costPerMvar: 9, maxMvar: 100, stepMvar: 10 }
  - { bus: 13, type: statcom, costPerMvar: 60, maxMvar: 150 }
  - { bus: 6, type: synchronous-condenser, costPerMvar: 75, maxMvar: 150 }
