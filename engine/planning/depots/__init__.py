"""Which depots a zone may use, where new ones go, and how their stock is shared out."""
