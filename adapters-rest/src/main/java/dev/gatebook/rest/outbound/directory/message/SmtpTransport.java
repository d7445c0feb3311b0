package dev.gatebook.rest.outbound.directory.message;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.directory.message.Mail;
import dev.gatebook.application.directory.message.MailTransport;
import dev.gatebook.application.shared.outbound.Outbound;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.io.IOException;
import java.io.InputStream;
import java.net.IDN;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Map;
import java.util.Properties;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** Sends each mail as text and HTML, on a connection of its own. */
public final class SmtpTransport implements MailTransport, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SmtpTransport.class);

    private final Scheduler threads = Schedulers.newBoundedElastic(8, 256, "smtp", 60, true);
    private final SmtpServer server;
    private final InternetAddress sender;
    private final String domain;
    private final Session session;

    /** Fails if the sender is no address, or the server's authorities cannot be read. */
    public SmtpTransport(SmtpServer server, String from) throws IOException, GeneralSecurityException {
        this.server = server;
        this.sender = senderOf(from);
        this.domain = sender.getAddress().substring(sender.getAddress().lastIndexOf('@') + 1);
        Properties options = new Properties();
        options.putAll(Map.of(
                "mail.smtp.localhost",
                domain,
                "mail.smtp.connectiontimeout",
                "5000",
                "mail.smtp.timeout",
                "20000",
                "mail.smtp.writetimeout",
                "20000",
                "mail.smtp.quitwait",
                "false",
                "mail.mime.allowutf8",
                "true",
                "mail.smtp.ssl.checkserveridentity",
                "true",
                "mail.smtp.ssl.enable",
                Boolean.toString(server.security() == SmtpServer.Security.TLS),
                "mail.smtp.starttls.enable",
                Boolean.toString(server.security() != SmtpServer.Security.NONE),
                "mail.smtp.starttls.required",
                Boolean.toString(server.security() == SmtpServer.Security.STARTTLS)));
        if (server.authorities() != null) {
            options.put("mail.smtp.ssl.socketFactory", trusting(server.authorities()));
            options.put("mail.smtp.socketFactory.fallback", "false");
        }
        this.session = Session.getInstance(options);
    }

    @Override
    public Mono<Void> send(Mail mail) {
        return Mono.<Void>fromRunnable(() -> deliver(mail)).subscribeOn(threads);
    }

    @Override
    public void close() {
        threads.dispose();
    }

    /** A server's own words quote addresses, so only its status and the kind of failure are passed on. */
    private void deliver(Mail mail) {
        try (Transport connection = session.getTransport("smtp")) {
            MimeMessage message = compose(mail);
            connection.connect(
                    server.host(),
                    server.port(),
                    server.user(),
                    server.user() == null ? null : server.password().value());
            connection.sendMessage(message, message.getAllRecipients());
        } catch (MessagingException | IOException failure) {
            // Only these say that the mailbox does not exist. Others, such as a refusal to relay, are the operator's to
            // mend.
            if (failure.getCause() instanceof SMTPAddressFailedException refused
                    && String.valueOf(refused.getMessage()).matches("(?s)55[013][ -]5\\.1\\.([1-3]|10)\\b.*")) {
                LOG.warn(
                        "The mail {} is dropped: its recipient does not exist ({}).",
                        mail.id(),
                        refused.getReturnCode());
                return;
            }
            throw new Outbound.Failure(
                    "The SMTP server did not take the mail " + mail.id() + ": " + describe(failure) + ".");
        }
    }

    private static String describe(Exception failure) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        String text = String.valueOf(cause.getMessage());
        if (text.matches("(?s)[45]\\d\\d\\b.*")) {
            return "status " + text.substring(0, 3);
        }
        return text.startsWith("STARTTLS is required")
                ? "it offers no STARTTLS"
                : cause.getClass().getSimpleName();
    }

    private MimeMessage compose(Mail mail) throws MessagingException, IOException {
        String address = mail.to().value();
        int at = address.lastIndexOf('@');
        InternetAddress recipient = new InternetAddress();
        recipient.setAddress(address.substring(0, at + 1) + IDN.toASCII(address.substring(at + 1)));
        MimeBodyPart text = new MimeBodyPart();
        text.setText(mail.wording().text(), "UTF-8");
        MimeBodyPart html = new MimeBodyPart();
        html.setText(MailHtml.of(mail), "UTF-8", "html");
        MimeMessage message = new MimeMessage(session);
        message.setFrom(new InternetAddress(
                sender.getAddress(), requireNonNullElse(sender.getPersonal(), mail.brand()), "UTF-8"));
        message.setRecipient(MimeMessage.RecipientType.TO, recipient);
        message.setSubject(mail.wording().subject(), "UTF-8");
        message.setHeader("Auto-Submitted", "auto-generated");
        message.setContent(new MimeMultipart("alternative", text, html));
        message.saveChanges();
        message.setHeader("Message-ID", "<" + mail.id() + "@" + domain + ">");
        return message;
    }

    private static InternetAddress senderOf(String from) {
        try {
            return new InternetAddress(from, true);
        } catch (AddressException malformed) {
            throw new IllegalArgumentException(malformed);
        }
    }

    private static SSLSocketFactory trusting(Path file) throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        try (InputStream pem = Files.newInputStream(file)) {
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(pem)) {
                store.setCertificateEntry(Integer.toString(store.size()), certificate);
            }
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        return tls.getSocketFactory();
    }
}
