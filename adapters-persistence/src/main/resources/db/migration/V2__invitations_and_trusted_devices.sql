-- Open invitations to a tenant's staff or to an organization. The address stays in the event at that position, under
-- the invitee's key, because an erasure destroys that key and writes no event to this chain.
CREATE TABLE member_invitations (
    chain_id   ident       NOT NULL,
    id         ident       NOT NULL,
    position   bigint      NOT NULL,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (chain_id, id)
);

-- What is known of a device stays in the event at that position too, under its user's key.
CREATE TABLE trusted_devices (
    tenant_id  ident       NOT NULL,
    user_id    ident       NOT NULL,
    id         ident       NOT NULL,
    position   bigint      NOT NULL,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, user_id, id)
);
