"""The charts. Every module here imports matplotlib, so import one only where a chart is wanted."""

from soilrules.extras import require

require("report")
