package dev.gatebook.application.oauth.device;

import dev.gatebook.application.oauth.token.TokenRequest;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;

/** A device asks whether its user has decided (RFC 8628, section 3.4). */
public record DeviceGrantRequest(Secret deviceCode, List<String> resources) implements TokenRequest {}
