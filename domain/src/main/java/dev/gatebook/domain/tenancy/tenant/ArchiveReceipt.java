package dev.gatebook.domain.tenancy.tenant;

/** What identifies a closed ledger's archive: its last position, the hash there in base64url, and the digest of its text in hex. */
public record ArchiveReceipt(long position, String head, String sha256) {}
