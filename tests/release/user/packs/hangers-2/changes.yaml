clause: "2"
title: Resistance
inputs:
  k_age: {range: positive, default: 1, reason: A new rod}
define:
  gamma: {value: 2.2 / k_age}
