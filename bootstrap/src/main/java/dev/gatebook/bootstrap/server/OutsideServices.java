package dev.gatebook.bootstrap.server;

import dev.gatebook.application.directory.message.MailTransport;
import dev.gatebook.application.protection.location.GeoLocations;
import dev.gatebook.bootstrap.config.ServerConfig;
import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.rest.outbound.directory.message.OutboxFolder;
import dev.gatebook.rest.outbound.directory.message.SmtpTransport;
import dev.gatebook.rest.outbound.protection.location.MaxMindLocations;
import java.io.IOException;
import java.security.GeneralSecurityException;

/** Opens the parts of the outside world that the operator may configure. */
final class OutsideServices {
    private OutsideServices() {}

    static MailTransport mail(ServerConfig config, OutboxFolder outbox) {
        if (config.smtp() == null) {
            return outbox::keep;
        }
        try {
            return new SmtpTransport(config.smtp(), config.mailFrom());
        } catch (IllegalArgumentException malformed) {
            throw new CannotStart(
                    "GATEBOOK_MAIL_FROM must be an address, such as id@example.com or Acme <id@example.com>.",
                    malformed);
        } catch (IOException | GeneralSecurityException unreadable) {
            throw new CannotStart(
                    "The ca of GATEBOOK_SMTP_URL must be a readable file of PEM certificates.", unreadable);
        }
    }

    static GeoLocations places(ServerConfig config) {
        try {
            return config.geoFile() == null ? ip -> null : new MaxMindLocations(config.geoFile());
        } catch (IOException unreadable) {
            throw new CannotStart("GATEBOOK_GEOIP_FILE must be a readable database in MaxMind's format.", unreadable);
        }
    }
}
