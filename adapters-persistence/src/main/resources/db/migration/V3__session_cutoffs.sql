-- Sessions that an earlier limit had ended by the time that it was changed. They stay ended, whatever the limit is now.
CREATE TABLE session_cutoffs (
    tenant_id  ident PRIMARY KEY,
    started_by timestamptz NOT NULL,
    idle_since timestamptz NOT NULL
);
