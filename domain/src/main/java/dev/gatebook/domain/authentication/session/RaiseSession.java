package dev.gatebook.domain.authentication.session;

import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.ledger.Command;
import java.time.Instant;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** A signed-out session can be raised too, since its offline families go on. */
public record RaiseSession(
        @TargetAggregateIdentifier SessionId sessionId, Authentication authentication, Instant sessionEnd)
        implements Command {}
