"""What carriers and the van take with them: sheets, GPX files and lists. `export.export` writes them all."""
