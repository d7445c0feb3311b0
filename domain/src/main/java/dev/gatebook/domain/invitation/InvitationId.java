package dev.gatebook.domain.invitation;

import dev.gatebook.domain.shared.Value;

public record InvitationId(String value) implements Value {
    public static final String PREFIX = "inv_";
}
