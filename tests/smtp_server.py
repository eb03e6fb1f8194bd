"""An SMTP server on loopback, for the tests. Python's own parser reads each mail, as a mail program would.

It prints its port, refuses connections until it reads a line, and then answers each further line with all the mail
that it has taken, as JSON. It ends with its input. With the arguments USER and PASSWORD, it demands them.
"""

import asyncio
import email
import email.policy
import json
import logging
import socket
import sys

from aiosmtpd.smtp import SMTP, AuthResult

mails = []
login = tuple(argument.encode() for argument in sys.argv[1:])


class Handler:
    async def handle_DATA(self, server, session, envelope):
        if any(address.startswith("unknown@") for address in envelope.rcpt_tos):
            return "550 No such mailbox"

        mail = email.message_from_bytes(envelope.content, policy=email.policy.default)
        mails.append({
            "to": envelope.rcpt_tos,
            "id": mail["message-id"],
            "subject": mail["subject"],
            "headers": mail.keys(),
            "text": mail.get_body(["plain"]).get_content().replace("\r\n", "\n"),
            "files": {part.get_filename(): part.get_content().decode() for part in mail.iter_attachments()},
        })
        return "250 Taken"


def new_session():
    return SMTP(
        Handler(),
        hostname="localhost",
        auth_required=bool(login),
        auth_require_tls=False,
        authenticator=lambda *given: AuthResult(success=tuple(given[-1]) == login, handled=False),
    )


async def main():
    listener = socket.socket()
    listener.bind(("127.0.0.1", 0))
    print(listener.getsockname()[1], flush=True)
    if await asyncio.to_thread(sys.stdin.readline):
        await asyncio.get_running_loop().create_server(new_session, sock=listener)
        print("listening", flush=True)
        while await asyncio.to_thread(sys.stdin.readline):
            print(json.dumps(mails), flush=True)


logging.disable()
asyncio.run(main())
