"""Text, HTML and charts, all drawn from the trace."""
