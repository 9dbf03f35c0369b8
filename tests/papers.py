"""The data of the papers' worked examples."""

import numpy as np

# Späth, "Zur numerischen Berechnung der ebenen Helmert-Transformation bei unterschiedlichen Maßstabsfaktoren".
SPAETH_5_SOURCE = [[1, 0], [1, 1], [0, 1], [0, 0], [0.5, 0.5]]
SPAETH_5_TARGET = [
    [0.993808, 0.004709],
    [1.007303, 1.493057],
    [-0.015174, 0.981590],
    [-0.009153, -0.021163],
    [0.381458, 0.498160],
]
SPAETH_8_SOURCE = np.array([[1, 0, 3, -4, 1, 5, 6, -6], [1, 2, -2, 2, -2, 2, -3, 6]], float).T

# Gaździcki (1962), table 1.
GAZDZICKI_SOURCE = np.array([[500, 400], [1300, 1200], [900, 2500], [200, 1700]], float)
GAZDZICKI_TARGET = np.array([[1500.2, 899.9], [2300.1, 1700.1], [1899.8, 3000.2], [1200.1, 2200.2]])
GAZDZICKI_SOURCE_SIGMA = [0.03, 0.03, 0.1, 0.1]
GAZDZICKI_TARGET_SIGMA = [0.04, 0.04, 0.05, 0.1]

# The Danish exercise on ED50 and ETRS89. Its angles are in the coordinate-frame convention.
DANISH_SHIFT, DANISH_ANGLES, DANISH_PPM = [-81.0703, -89.3603, -115.7526], [-0.48488, -0.02436, -0.41321], -0.540645
AALBORG_ED50 = [3425215.1908, 598519.8724, 5329285.4695]
AALBORG_ETRS89 = [3425131.6991, 598424.5223, 5329167.8381]
CITIES_ED50 = [
    [3519346.5041, 780411.3490, 5244315.7640],
    [3501126.9436, 627264.0535, 5276744.2873],
    [3381620.8786, 626736.4755, 5353661.1696],
    [3581863.7096, 531472.7044, 5233189.0552],
]
CITIES_ETRS89 = [
    [3519265.7139, 780302.1883, 5244198.5950],
    [3501045.8603, 627154.9359, 5276626.7429],
    [3381539.8679, 626627.4168, 5353543.5965],
    [3581782.3855, 531363.5792, 5233071.2996],
]
