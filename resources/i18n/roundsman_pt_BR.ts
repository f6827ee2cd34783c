<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en_GB">
  <context>
    <name>Roundsman</name>
    <message>
      <location filename="../../algorithms/installengine.py" />
      <source>Folder of wheels</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/installengine.py" />
      <source>For a computer without internet: a folder filled by pip download. Leave it empty to download.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/installengine.py" />
      <source>Python to build with</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/installengine.py" />
      <source>A 64-bit Python, 3.9 to 3.13. Leave it empty to use QGIS's own, or else one that is found.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/installengine.py" />
      <source>Existing engine Python</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/installengine.py" />
      <source>A Python that already has the engine's libraries. It is used as it is, and nothing is downloaded.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/installengine.py" />
      <source>Install engine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/installengine.py" />
      <source>Roundsman plans in a Python environment of its own. This builds it in your QGIS profile, downloads its libraries and compiles its search kernels. It takes a few minutes and about 1 GB of disk. Run it again to update or mend the engine.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../algorithms/installengine.py" />
      <source>The engine's Python</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/clients.py" />
      <source>None of the {count} address points has both a street and a house number. Check which of their fields are chosen.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/clients.py" />
      <source>No street has a name, so addresses cannot be found. Choose the street layer's name field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/clients.py" />
      <source>Addresses cannot be found without known house numbers. Choose a layer of address points, or the street layer's four range fields, or give the clients coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/geocoder.py" />
      <source>Its street was taken to be {street}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/geocoder.py" />
      <source>It has two numbers, and {number} was taken.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/geocoder.py" />
      <source>Its locality or postcode is not the one that the reference gives {street} here.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/geocoder.py" />
      <source>It fits {count} places, and this one was chosen by its house number alone.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/jobs.py" />
      <source>Geocoding was cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/wording.py" />
      <source>{labels}; and {count} more</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/wording.py" />
      <source>The row has no address and no coordinates. Fill in either, or place the client by hand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/wording.py" />
      <source>"{address}" is too long for an address. Keep to {limit} characters, and check the columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/wording.py" />
      <source>No street of the reference matches "{address}". Correct the name, or place the client by hand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/wording.py" />
      <source>"{address}" fits several places: {detail}. Add its locality or postcode, or choose a candidate.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/wording.py" />
      <source>"{address}" has no house number, and {detail} is too long to do without. Add the number, or place the client by hand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/wording.py" />
      <source>The reference has no house numbers on {detail}, so "{address}" cannot be found along it. Add address points or ranges there, or place the client by hand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/wording.py" />
      <source>The number in "{address}" is far outside every range of {detail}. Correct it, or place the client by hand.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/wording.py" />
      <source>Similar names: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/wording.py" />
      <source>It has no house number, so it stands at the middle of {street}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/wording.py" />
      <source>The reference has no house numbers on {street}, so it stands at the middle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/wording.py" />
      <source>Number {number} is outside every range of {street}, so it stands by the nearest known number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/wording.py" />
      <source>Number {number} was placed by the numbers on the other side of {street}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/wording.py" />
      <source>The reference puts number {number} far from its neighbours on {street}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/geocoding/wording.py" />
      <source>The known numbers around {number} on {street} are far apart or out of order.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/messages/settings.py" />
      <source>The workday of {workday:g} minutes leaves no time after {preparation:g} minutes of preparation. Give WORKDAY in minutes, or lower PREPARATION.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/planning/snapping.py" />
      <source>No street is open to this vehicle. Choose another vehicle.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/planning/snapping.py" />
      <source>It is {metres:.0f} m from the nearest street, and the limit is {limit:g} m. Correct its position, add the street, or raise MAX_DISTANCE.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/planning/snapping.py" />
      <source>Its street ({street}, feature {row}) is on an island of {island:.0f} m that is cut off from the other streets. Join the island, raise TOLERANCE, or lower MIN_ISLAND to give it a district.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/planning/snapping.py" />
      <source>Its street ({street}, feature {row}) cannot be both reached and left by this vehicle. Correct the one-way streets or forbidden turns there, or deliver on foot.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/planning/snapping.py" />
      <source>unnamed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/planning/stops.py" />
      <source>It lies outside every zone. Correct its position, or extend a zone over it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/planning/stops.py" />
      <source>The {copies} copies at this address take {minutes:.0f} minutes, more than one workday holds. Check the copies, lengthen the workday, or deliver them by van.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/streets/islands.py" />
      <source>{count} smaller islands are not listed. The lines of this layer seldom meet: raise the tolerance, or join crossing lines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/streets/islands.py" />
      <source>Island {number} ({metres:.0f} m, segments: {count}) is cut off from the other streets. {own} crosses {other} with no junction. Join crossing lines, unless one is a bridge or tunnel.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/streets/islands.py" />
      <source>Island {number} ({metres:.0f} m, segments: {count}) is cut off from the other streets. The nearest gap is {gap:.1f} m, from {own} to {other}. Draw the missing link, or raise the tolerance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/streets/islands.py" />
      <source>{name} (feature {row})</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/streets/islands.py" />
      <source>feature {row}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/streets/network.py" />
      <source>The street layer has no line with any length. Choose a layer of street centrelines.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/streets/network.py" />
      <source>Lines with no length were left out: {count}, such as feature {row}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/streets/network.py" />
      <source>Lines drawn on top of others were merged: {count}, such as feature {row}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/streets/turns.py" />
      <source>Row {row} of the forbidden turns is not used: no street has the id "{key}".</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/streets/turns.py" />
      <source>Row {row} of the forbidden turns is not used: the streets "{one}" and "{other}" do not meet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/worker.py" />
      <location filename="../../gis/launcher.py" />
      <source>The engine is broken ({cause}). Install it again with Plugins &gt; Roundsman &gt; Install engine.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/worker.py" />
      <source>The engine ran out of memory. Split the area into zones, or plan fewer at a time.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../engine/worker.py" />
      <source>The engine met an unexpected fault ({cause}). The Roundsman message log has the details.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/environment.py" />
      <source>The variable ROUNDSMAN_PYTHON names {path}, but there is no Python there. Correct or unset it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/environment.py" />
      <source>The engine's Python, {path}, is gone. Choose another with Plugins &gt; Roundsman &gt; Install engine.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/environment.py" />
      <source>The engine was installed for another version of Roundsman. Update it with Plugins &gt; Roundsman &gt; Install engine, or with the algorithm roundsman:installengine.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/environment.py" />
      <source>The engine is not installed. Use Plugins &gt; Roundsman &gt; Install engine, or the algorithm roundsman:installengine.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/install_steps.py" />
      <source>{path} could not make an environment ({cause}). Name another Python to build with.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/install_steps.py" />
      <source>The engine's kernels could not be compiled ({cause}). Close other programs to free memory and install again. If this repeats, name another Python to build with.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/install_steps.py" />
      <source>The disk is full. Free 1 GB for {folder} and the temporary folder, and install again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/install_steps.py" />
      <source>The path {folder} is too long for Windows. Enable long paths, or use a shorter profile folder.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/install_steps.py" />
      <source>{folder} cannot be written. Wait for running plans to finish, check that you may write there, and install again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/install_steps.py" />
      <source>The folder {wheels} has no wheel of {library} for this Python. On a connected computer with the same system and Python version, fill it with: python -m pip download -r requirements-engine.txt</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/install_steps.py" />
      <source>The wheels in {wheels} could not be installed ({cause}). Download them again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/install_steps.py" />
      <source>The proxy could not be reached, or refused the download. Check its address and password in Settings &gt; Options &gt; Network, or install from a folder of wheels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/install_steps.py" />
      <source>No secure connection to the package index could be made. If your network inspects traffic, set the variable PIP_CERT to its certificate file. Otherwise install from a folder of wheels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/install_steps.py" />
      <source>The package index could not be reached. Connect to the internet, set your proxy in Settings &gt; Options &gt; Network, or install from a folder of wheels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/install_steps.py" />
      <source>The package index offers no {library} for this Python. Name a 64-bit Python, 3.9 to 3.13, to build with. If your network filters downloads, install from a folder of wheels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/install_steps.py" />
      <source>The libraries could not be installed ({cause}). Try again, or install from a folder of wheels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/install_steps.py" />
      <source>it stopped with exit code {code}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/install_steps.py" />
      <source>The installation was cancelled. Install again to finish it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/installer.py" />
      <source>{folder} cannot be used ({cause}). Move it out of the way, and install again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/installer.py" />
      <source>The variable ROUNDSMAN_PYTHON names {path}, which is used instead for as long as it is set.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/installer.py" />
      <location filename="../../ui/install_dialog.py" />
      <source>The engine is ready.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/installer.py" />
      <source>The engine is being installed in another window. Wait for that. If there is none, delete {path}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/installer.py" />
      <source>Checking {path}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/installer.py" />
      <source>{path} cannot run the engine ({cause}). Choose another Python, or give it the libraries with: "{path}" -m pip install -r "{requirements}"</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/installer.py" />
      <source>There is no .whl file in {wheels}. Choose the folder that holds the wheels, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/installer.py" />
      <source>Making an environment with {path}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/installer.py" />
      <source>Installing the libraries</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/installer.py" />
      <source>The libraries were installed, but {path} cannot load them ({cause}). Install Python 3.9 to 3.13 from python.org, and name it as the Python to build with.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/installer.py" />
      <source>Compiling the search kernels. This takes a few minutes, once.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/interpreters.py" />
      <source>{path} is older than Python 3.9, or is not a 64-bit Python.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/interpreters.py" />
      <source>{path} cannot make environments. On Debian or Ubuntu, run: sudo apt install python3-venv</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/interpreters.py" />
      <source>{path} does not start as a Python interpreter.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/interpreters.py" />
      <source>The engine needs a 64-bit Python, 3.9 to 3.13. Install one, and name it as the Python to build with.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/launcher.py" />
      <source>Cancelled.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/launcher.py" />
      <source>The engine's Python, {path}, cannot start ({cause}). Use Plugins &gt; Roundsman &gt; Install engine.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/launcher.py" />
      <source>The engine stopped before it finished (exit code {code}). It was killed, or ran out of memory. Run the step again. If this repeats, use Plugins &gt; Roundsman &gt; Install engine.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../gis/proxy.py" />
      <source>The engine's libraries cannot be fetched through a SOCKS proxy. Choose an HTTP proxy in Settings &gt; Options &gt; Network, or install from a folder of wheels.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../plugin.py" />
      <source>Install engine…</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/install_dialog.py" />
      <source>The engine's kernels are not compiled for this version, so the first plan will be slow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/install_dialog.py" />
      <source>The engine needs an update for this version of Roundsman.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/install_dialog.py" />
      <source>The engine that does the planning is not installed yet.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/install_dialog.py" />
      <source>The installation met an unexpected fault ({cause}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/install_dialog.py" />
      <source>Install the Roundsman engine</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/install_dialog.py" />
      <source>Install</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/install_dialog.py" />
      <source>Close</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/install_dialog.py" />
      <source>Without internet, or with another Python</source>
      <translation type="unfinished" />
    </message>
    <message>
      <location filename="../../ui/install_dialog.py" />
      <source>Cancel</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
