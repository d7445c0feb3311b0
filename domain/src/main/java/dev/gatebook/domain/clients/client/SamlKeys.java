package dev.gatebook.domain.clients.client;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Instant;
import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** A SAML application's certificates. During a rotation the old one goes on signing, while service providers learn of the new. */
public class SamlKeys {
    public record Issue(ApplicationId applicationId, SamlCertificate first) implements Command {}

    /** The private keys that a command has made useless. */
    public record Retired(List<VaultRef> keys) {}

    public interface Edit extends Decision<Retired> {
        ApplicationId applicationId();

        @TargetAggregateIdentifier
        default String stream() {
            return streamOf(applicationId());
        }

        @Override
        default Class<Retired> outcomeType() {
            return Retired.class;
        }
    }

    public record Rotate(ApplicationId applicationId, SamlCertificate next, Instant deadline) implements Edit {}

    /** With a time, it ends only a rotation that is due by then. */
    public record Finish(
            ApplicationId applicationId, @Nullable Instant ifDueBy) implements Edit {}

    public record Revoke(ApplicationId applicationId, SamlCertificate replacement, String reason) implements Edit {}

    @AggregateIdentifier
    @Nullable
    String stream;

    private List<SamlCertificate> certificates = List.of();

    SamlKeys() {}

    @CommandHandler
    SamlKeys(Issue command) {
        apply(new SamlEvent.Issued(command.applicationId(), command.first()));
    }

    @CommandHandler
    Retired rotate(Rotate command) {
        if (certificates.size() > 1) {
            throw Refusal.conflict("rotation_in_progress", "A rotation is under way. Finalize it first.");
        }
        return after(new SamlEvent.Rotated(
                command.applicationId(), certificates.get(0), command.next().due(command.deadline())));
    }

    @CommandHandler
    Retired finish(Finish command) {
        SamlCertificate next = certificates.get(certificates.size() - 1);
        if (next.activatesBy() == null
                || (command.ifDueBy() != null && next.activatesBy().isAfter(command.ifDueBy()))) {
            throw Refusal.conflict("no_rotation", "No rotation is under way.");
        }
        return after(new SamlEvent.Finalized(command.applicationId(), next.due(null)));
    }

    @CommandHandler
    Retired revoke(Revoke command) {
        return after(new SamlEvent.Revoked(
                command.applicationId(),
                certificates.get(0).fingerprint(),
                command.replacement(),
                new Personal<>(Owner.TENANT, command.reason())));
    }

    private Retired after(SamlEvent.OfCertificates event) {
        List<VaultRef> kept =
                event.certificates().stream().map(SamlCertificate::privateKey).toList();
        Retired retired = new Retired(certificates.stream()
                .map(SamlCertificate::privateKey)
                .filter(key -> !kept.contains(key))
                .toList());
        apply(event);
        return retired;
    }

    private static String streamOf(ApplicationId id) {
        return id.value() + ".saml";
    }

    @EventSourcingHandler
    void on(SamlEvent.OfCertificates event) {
        stream = streamOf(event.applicationId());
        certificates = event.certificates();
    }
}
