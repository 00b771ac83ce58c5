"""The local web page and its JSON API: a thin shell over the jobs and the report. It keeps nothing between requests."""

from soilrules.extras import require

require("web")
