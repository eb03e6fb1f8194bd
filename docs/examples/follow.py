"""Lists the stations of a ledger, and then prints what has happened in it since this script last ran.

    ASTROLEDGER_TOKEN=... python3 follow.py http://127.0.0.1:8080 cursor.txt
"""
import json
import os
import re
import sys
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import urlencode, urljoin
from urllib.request import Request, urlopen

server, cursor_file = sys.argv[1], Path(sys.argv[2])


def get(address):
    """Returns the JSON of an answer, and the address of its next page if it has one."""
    request = Request(urljoin(server, address), headers={"Authorization": f"Bearer {os.environ['ASTROLEDGER_TOKEN']}"})
    try:
        with urlopen(request, timeout=60) as answer:
            link = re.match(r'<(.*)>; rel="next"', answer.headers.get("Link", ""))
            return json.load(answer), link and link[1]
    except HTTPError as error:
        problem = json.load(error)
        sys.exit(f"{error.code}: {problem.get('detail', problem['title'])}")


address = "/api/stations?sort=name&limit=10"
while address:
    stations, address = get(address)
    for station in stations:
        latitude = f"{station['latitude']['degrees']:+.6f}" if "latitude" in station else "not determined"
        print(f"station {station['name']}: latitude {latitude}")

query = {"after": cursor_file.read_text()} if cursor_file.exists() else {}
more = True
while more:
    page, _ = get(f"/api/events?{urlencode({**query, 'limit': 1000})}")
    for event in page["events"]:
        print(f"event {event['stream']}/{event['version']} {event['type']}: {event['what']}")

    # The cursor is saved after the work, so a crash repeats events and loses none.
    cursor_file.write_text(page["next"])
    query, more = {"after": page["next"]}, page["more"]
