package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.ledger.Command;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record RevokeFamily(@TargetAggregateIdentifier FamilyId familyId) implements Command {}
