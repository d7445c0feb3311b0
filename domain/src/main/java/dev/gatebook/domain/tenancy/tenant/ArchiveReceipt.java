package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.value.StoredAs;

/** What identifies a closed ledger's archive: its last position, the hash there in base64url, and the digest of its text in hex. */
public record ArchiveReceipt(
        @StoredAs("position") long position,
        @StoredAs("head") String head,
        @StoredAs("sha256") String sha256) {}
