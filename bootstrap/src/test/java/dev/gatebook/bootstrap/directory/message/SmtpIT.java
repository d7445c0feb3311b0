package dev.gatebook.bootstrap.directory.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import dev.gatebook.application.directory.message.Mail;
import dev.gatebook.application.directory.message.MailContent;
import dev.gatebook.bootstrap.config.ServeOptions;
import dev.gatebook.bootstrap.support.TestCertificate;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.tenancy.branding.MessageKind;
import dev.gatebook.rest.outbound.directory.message.SmtpServer;
import dev.gatebook.rest.outbound.directory.message.SmtpTransport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SmtpIT {
    private static TestCertificate certificate;

    @BeforeAll
    static void giveGreenMailACertificate() throws IOException, InterruptedException {
        certificate = TestCertificate.of("localhost");
        System.setProperty("greenmail.tls.keystore.file", certificate.keyStore().toString());
        System.setProperty("greenmail.tls.keystore.password", TestCertificate.PASSWORD);
    }

    @Test
    void mailWaitsForAServerThatIsDownThenArrivesOverTlsAsTextAndHtml() throws Exception {
        int port = TestServer.freePort();
        GreenMail mail = new GreenMail(new ServerSetup(port, "127.0.0.1", "smtps").verbose(false));
        try (TestServer server = TestServer.start(Map.of(
                "GATEBOOK_SMTP_URL",
                "smtps://post:p%40ss@localhost:" + port + "?ca=" + certificate.pem(),
                "GATEBOOK_MAIL_FROM",
                "id@example.com"))) {
            TestTenant tenant = server.newTenant("Zoë <b>& Co</b>");
            tenant.user("ada@example.com");
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> !server.sql("SELECT 1 FROM jobs WHERE consecutive_failures > 0")
                            .isEmpty());

            mail.start();
            mail.setUser("post@example.com", "post", "p@ss");

            assertThat(mail.waitForIncomingEmail(60_000, 1)).isTrue();
            MimeMessage message = mail.getReceivedMessages()[0];
            MimeMultipart parts = (MimeMultipart) message.getContent();
            String link = parts.getBodyPart(0).getContent().toString().replaceFirst("(?s).*(http\\S+).*", "$1");
            assertThat(((InternetAddress) message.getFrom()[0]).getPersonal()).isEqualTo("Zoë <b>& Co</b>");
            assertThat(message.getSubject()).isEqualTo("Verify your email address");
            assertThat(parts.getContentType()).startsWith("multipart/alternative");
            assertThat(parts.getBodyPart(1).getContent().toString())
                    .contains("href=\"" + link + "\"", "Zoë &lt;b&gt;&amp; Co")
                    .doesNotContain("<b>");
            new Visitor().open(link).expect(200);
            tenant.awaitJobs();
            assertThat(server.sql("SELECT 1 FROM slots WHERE kind = 'mail'")).isEmpty();
            assertThat(server.dataFolder().resolve("outbox")).doesNotExist();
        } finally {
            mail.stop();
        }
    }

    @Test
    void nothingIsSentWithoutTheTlsThatWasAskedFor() throws Exception {
        GreenMail mail = new GreenMail(
                new ServerSetup[] {new ServerSetup(0, "127.0.0.1", "smtps"), new ServerSetup(0, "127.0.0.1", "smtp")});
        mail.start();
        try {
            String plain = "smtp://localhost:" + mail.getSmtp().getPort();
            for (String url : List.of(
                    "smtps://localhost:" + mail.getSmtps().getPort(),
                    "smtps://127.0.0.1:" + mail.getSmtps().getPort() + "?ca=" + certificate.pem(),
                    plain + "?starttls=required")) {
                assertThatThrownBy(() -> send(url, "ada@example.com"))
                        .as(url)
                        .hasMessageContaining("did not take")
                        .hasMessageNotContaining("ada");
            }
            assertThat(mail.getReceivedMessages()).isEmpty();

            send(plain, "ada@bücher.example");

            assertThat(mail.getReceivedMessages()[0].getHeader("To")).containsExactly("ada@xn--bcher-kva.example");
        } finally {
            mail.stop();
        }
    }

    /** GreenMail has no STARTTLS, so this server speaks just enough SMTP to get there and refuse a recipient. */
    @Test
    void startTlsIsUsedAndOnlyAMailboxThatDoesNotExistEndsTheTries() throws Exception {
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String url = "smtp://localhost:" + listener.getLocalPort() + "?starttls=required&ca=" + certificate.pem();

            Future<String> unknown =
                    CompletableFuture.supplyAsync(() -> refuse(listener, "550 5.1.1 <ada@example.com> is unknown"));
            send(url, "ada@example.com");
            Future<String> relay =
                    CompletableFuture.supplyAsync(() -> refuse(listener, "554 5.7.1 <ada@example.com> relay denied"));

            assertThatThrownBy(() -> send(url, "ada@example.com")).hasMessageEndingWith("status 554.");
            assertThat(List.of(unknown.get(), relay.get()))
                    .allMatch(secretly -> secretly.contains("RCPT TO:<ada@example.com>"));
        }
    }

    @Test
    void awayFromLoopbackStartTlsIsRequired() {
        assertThat(Stream.of(
                                "smtp://mail.example.com",
                                "smtp://127.0.0.1:25",
                                "smtp://mail.example.com?starttls=off",
                                "smtps://u:p@mail.example.com")
                        .map(url -> SmtpServer.parse(url).security()))
                .containsExactly(
                        SmtpServer.Security.STARTTLS,
                        SmtpServer.Security.STARTTLS_IF_OFFERED,
                        SmtpServer.Security.NONE,
                        SmtpServer.Security.TLS);
        assertThatThrownBy(
                        () -> new ServeOptions().resolve(Map.of("GATEBOOK_SMTP_URL", "smtp://u:hunter2@host?tls=no")))
                .hasMessageContaining("GATEBOOK_SMTP_URL")
                .hasMessageNotContaining("hunter2");
    }

    private static void send(String url, String to) throws IOException, GeneralSecurityException {
        try (SmtpTransport transport = new SmtpTransport(SmtpServer.parse(url), "id@example.com")) {
            transport
                    .send(new Mail(
                            "msg_1",
                            Owner.TENANT,
                            new Email(to),
                            "Acme",
                            new MailContent(
                                    MessageKind.PASSWORD_CHANGED,
                                    "Your password was changed",
                                    "It was changed.",
                                    null,
                                    "Goodbye."),
                            new Mail.Style("en", null, null)))
                    .block();
        }
    }

    /** Answers with what was said inside TLS. */
    private static String refuse(ServerSocket listener, String refusal) {
        try (Socket plain = listener.accept()) {
            plain.getOutputStream().write("220 ready\r\n".getBytes(UTF_8));
            answer(plain, List.of("250-hello\r\n250 STARTTLS", "220 go on"));
            return answer(
                    certificate.serverContext().getSocketFactory().createSocket(plain, null, true),
                    List.of("250 hello", "250 ok", refusal, "250 reset", "221 bye"));
        } catch (IOException | GeneralSecurityException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static String answer(Socket socket, List<String> replies) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        StringBuilder heard = new StringBuilder();
        for (String reply : replies) {
            String line = lines.readLine();
            if (line == null || line.equals("QUIT")) {
                break;
            }
            heard.append(line);
            socket.getOutputStream().write((reply + "\r\n").getBytes(UTF_8));
        }
        return heard.toString();
    }
}
