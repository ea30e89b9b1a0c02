forces: {axial: F}
length: L
