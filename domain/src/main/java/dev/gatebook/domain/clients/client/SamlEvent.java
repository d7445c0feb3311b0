package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.Change;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;

/** The events of a SAML application. */
public interface SamlEvent extends ApplicationEvent {
    /** It leaves the application with these certificates. The first signs. */
    interface OfCertificates extends SamlEvent {
        List<SamlCertificate> certificates();
    }

    @Stored("application.saml_config_updated")
    record ConfigUpdated(
            @StoredAs("application_id") ApplicationId applicationId,
            @StoredAs("before") SamlConfig before,
            @StoredAs("after") SamlConfig after)
            implements SamlEvent {
        @Override
        public EntryData data() {
            return EntryData.of("diff", Change.between(before.describe(), after.describe()));
        }
    }

    @Stored("application.saml_cert_issued")
    record Issued(
            @StoredAs("application_id") ApplicationId applicationId,
            @StoredAs("first") SamlCertificate first) implements OfCertificates {
        @Override
        public List<SamlCertificate> certificates() {
            return List.of(first);
        }

        @Override
        public EntryData data() {
            return EntryData.of("fingerprint", first.fingerprint());
        }
    }

    @Stored("application.saml_cert_rotated")
    record Rotated(
            @StoredAs("application_id") ApplicationId applicationId,
            @StoredAs("old") SamlCertificate old,
            @StoredAs("next") SamlCertificate next)
            implements OfCertificates {
        @Override
        public List<SamlCertificate> certificates() {
            return List.of(old, next);
        }

        @Override
        public EntryData data() {
            return EntryData.of("fingerprint", next.fingerprint())
                    .and("finalize_by", next.activatesBy())
                    .and("old_certificate_active", true);
        }
    }

    @Stored("application.saml_cert_finalized")
    record Finalized(
            @StoredAs("application_id") ApplicationId applicationId,
            @StoredAs("current") SamlCertificate current) implements OfCertificates {
        @Override
        public List<SamlCertificate> certificates() {
            return List.of(current);
        }

        @Override
        public EntryData data() {
            return EntryData.of("fingerprint", current.fingerprint());
        }
    }

    @Stored("application.saml_cert_revoked")
    record Revoked(
            @StoredAs("application_id") ApplicationId applicationId,
            @StoredAs("fingerprint") String fingerprint,
            @StoredAs("replacement") SamlCertificate replacement,
            @StoredAs("reason") Personal<String> reason)
            implements OfCertificates {
        @Override
        public List<SamlCertificate> certificates() {
            return List.of(replacement);
        }

        @Override
        public EntryData data() {
            return EntryData.of("fingerprint", fingerprint)
                    .and("reason", reason.shown(text -> text.isEmpty() ? null : text))
                    .and("new_fingerprint", replacement.fingerprint());
        }
    }
}
