"""Reading mails, with their bodies, the earlier mails that they quote, and their attachments."""
