package dev.gatebook.oauth.clients.client;

import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.util.X509CertificateUtils;
import dev.gatebook.application.clients.client.CertificateGenerator;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.tenancy.key.NativeCrypto;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.HexFormat;
import org.bouncycastle.operator.OperatorCreationException;
import org.springframework.stereotype.Component;

@Component
class SelfSignedCertificates implements CertificateGenerator {
    @Override
    public Made make(String name, Instant from, Instant until) {
        try {
            KeyPairGenerator generator = NativeCrypto.generatorOf("RSA");
            generator.initialize(2048);
            KeyPair keys = generator.generateKeyPair();
            byte[] certificate = X509CertificateUtils.generateSelfSigned(
                            new Issuer(name), Date.from(from), Date.from(until), keys.getPublic(), keys.getPrivate())
                    .getEncoded();
            return new Made(
                    HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(certificate)),
                    Base64.getEncoder().encodeToString(certificate),
                    new Secret(
                            Base64.getEncoder().encodeToString(keys.getPrivate().getEncoded())));
        } catch (GeneralSecurityException | OperatorCreationException | IOException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
