package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;

/**
 * A WebAuthn credential.
 *
 * @param id in base64url
 * @param attested its attested credential data, which holds the public key, in base64url
 * @param syncable whether it can leave its device
 * @param verifiesUser whether it did so at its enrolment. A PIN that was set later may be a thief's.
 */
public record Passkey(
        @StoredAs("id") String id,
        @StoredAs("attested") String attested,
        @StoredAs("syncable") boolean syncable,
        @StoredAs("verifies_user") boolean verifiesUser,
        @StoredAs("transports") List<String> transports) {}
