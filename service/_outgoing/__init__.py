"""What feeds and webhooks share in calling other machines."""
