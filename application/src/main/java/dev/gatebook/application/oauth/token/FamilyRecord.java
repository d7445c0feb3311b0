package dev.gatebook.application.oauth.token;

import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.shared.id.FamilyId;

public record FamilyRecord(FamilyId id, Grant grant, boolean ended) {}
