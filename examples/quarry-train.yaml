%YAML 1.2
---
# An invented goods train, in railtoolkit's format. Try: railsched import examples/quarry-train.yaml
schema: https://railtoolkit.org/schema/rolling-stock.json
schema_version: "2022.05"
trains:
  - name: Stone train
    id: stone
    formation: [diesel, hopper, hopper, hopper, hopper, hopper, hopper]

vehicles:
  - name: Diesel locomotive
    id: diesel
    vehicle_type: traction unit
    length: 18
    mass: 80
    speed_limit: 100
    a_braking: -0.3
    rotation_mass: 1.1
    base_resistance: 2.5
    air_resistance: 8
    tractive_effort:
      - [0, 240000]
      - [20, 220000]
      - [40, 120000]
      - [70, 70000]
      - [100, 50000]

  - name: Hopper wagon
    id: hopper
    vehicle_type: freight
    length: 15
    mass: 20
    load_limit: 60
    speed_limit: 90
    rotation_mass: 1.05
    base_resistance: 1.5
    air_resistance: 4
