package dev.gatebook.bootstrap.directory.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.application.directory.message.Sms;
import dev.gatebook.bootstrap.config.ServeOptions;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Mobile;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.rest.outbound.directory.message.HttpSmsTransport;
import dev.gatebook.rest.outbound.directory.message.SmsService;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Texts to a gateway and to a stand-in for Twilio. */
class SmsIT {
    private static final String PHONE = "+14155550123";
    private static final Sms TEXT =
            new Sms("msg_1", Owner.TENANT, new Phone(PHONE), "default", Map.of(), new Secret("123456 & more=é"));

    @Test
    void aGatewayGetsTheTemplateAndTheTextAndIsTriedAgainAfterAFailure() {
        try (Receiver gateway = new Receiver().answer(503, "");
                TestServer server = TestServer.start(
                        Map.of("GATEBOOK_SMS_URL", gateway.url("/send?v=1").replace("//", "//user:p%40ss@")))) {
            Mobile mobile = Mobile.of(server.newTenant());
            mobile.tenant()
                    .settings("{'otp':{'templates':{'login':'Hi {{who}}, {{otp}} opens {{brand}}.{{unknown}}'}}}");
            mobile.tenant()
                    .admin()
                    .patch("/api/v1/settings", "{'otp':{'templates':{'bad':'no code'}}}")
                    .expect(422);

            Reply init = mobile.http()
                    .post(
                            "/v2/passwordless/init",
                            "{'contacts':[{'channel':'sms','identifier':'%s','template':{'name':'login','params':{'who':'{{otp}} $1','otp':'000','CODE':'000'}}}]}"
                                    .formatted(PHONE))
                    .expect(200);
            gateway.request(1);
            gateway.answer(200, "");
            Receiver.Received sent = gateway.request(2);

            String code = sent.json().at("/templateParams/otp").asString();
            assertThat(sent.target()).isEqualTo("/send?v=1");
            assertThat(sent.header("authorization"))
                    .isEqualTo("Basic " + Base64.getEncoder().encodeToString("user:p@ss".getBytes(UTF_8)));
            assertThat(sent.header("idempotency-key"))
                    .isEqualTo(gateway.request(1).header("idempotency-key"));
            assertThat(sent.json())
                    .isEqualTo(Http.JSON.valueToTree(Map.of(
                            "channel",
                            "sms",
                            "to",
                            PHONE,
                            "templateName",
                            "login",
                            "templateParams",
                            Map.of("who", "{{otp}} $1", "otp", code),
                            "text",
                            "Hi {{otp}} $1, " + code + " opens Acme.")));
            mobile.complete(init, code).expect(200);
        }
    }

    @ParameterizedTest
    @CsvSource({"+15005550006,From", "MG0123456789abcdef0123456789abcdef,MessagingServiceSid"})
    void twilioGetsItsFormAndOnlyARefusalOfTheMessageIsFinal(String sender, String field) throws Exception {
        try (Receiver twilio = new Receiver().answer(201, "{}");
                HttpSmsTransport transport = new HttpSmsTransport(
                        SmsService.parse("twilio+http://AC123:token@127.0.0.1:" + twilio.port() + "?from=" + sender))) {
            transport.send(TEXT).block();

            Receiver.Received sent = twilio.request(1);
            assertThat(sent.target()).isEqualTo("/2010-04-01/Accounts/AC123/Messages.json");
            assertThat(sent.header("authorization"))
                    .isEqualTo("Basic " + Base64.getEncoder().encodeToString("AC123:token".getBytes(UTF_8)));
            assertThat(List.of("To", field, "Body"))
                    .map(sent::field)
                    .containsExactly(PHONE, sender, TEXT.text().value());

            twilio.answer(400, "{}");
            transport.send(TEXT).block();
            for (int status : List.of(401, 429, 500)) {
                twilio.answer(status, PHONE);
                assertThatThrownBy(() -> transport.send(TEXT).block())
                        .hasMessageContaining("status " + status)
                        .hasMessageNotContaining(PHONE);
            }
        }
    }

    @Test
    void twilioItselfIsReachedByHttpsAndAMalformedUrlStopsTheStart() {
        assertThat(SmsService.parse("twilio://AC1:t@api.twilio.com?from=Acme")
                        .url()
                        .value())
                .isEqualTo("https://api.twilio.com/2010-04-01/Accounts/AC1/Messages.json");
        for (String url : List.of(
                "ftp://host", "twilio://AC1:hunter2@api.twilio.com", "twilio://api.twilio.com?from=1", "not a url")) {
            assertThatThrownBy(() -> new ServeOptions().resolve(Map.of("GATEBOOK_SMS_URL", url)))
                    .hasMessageContaining("GATEBOOK_SMS_URL")
                    .hasMessageNotContaining("hunter2");
        }
    }
}
