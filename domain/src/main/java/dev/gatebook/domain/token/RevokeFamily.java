package dev.gatebook.domain.token;

import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.FamilyId;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

public record RevokeFamily(@TargetAggregateIdentifier FamilyId familyId) implements Command {}
