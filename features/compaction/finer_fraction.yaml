format: 1
id: finer_fraction
extends: rc95
oversize: field
