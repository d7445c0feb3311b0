package dev.gatebook.domain.directory.invitation;

import dev.gatebook.domain.shared.value.Value;

public record InvitationId(String value) implements Value {
    public static final String PREFIX = "inv_";
}
