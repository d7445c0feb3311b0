package dev.gatebook.application.token;

import dev.gatebook.domain.shared.FamilyId;
import dev.gatebook.domain.token.Grant;

public record FamilyRecord(FamilyId id, Grant grant, boolean ended) {}
