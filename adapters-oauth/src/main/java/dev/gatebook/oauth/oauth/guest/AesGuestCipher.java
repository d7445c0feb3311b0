package dev.gatebook.oauth.oauth.guest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.application.oauth.guest.GuestCipher;
import dev.gatebook.domain.shared.value.Secret;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.security.GeneralSecurityException;
import java.util.Base64;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** AES-CBC with a zero IV and no padding, as existing apps send it. It hides a name on its way, and proves nothing. */
@Component
class AesGuestCipher implements GuestCipher {
    private static final int MAX_LENGTH = 2048;

    @Override
    public @Nullable String open(Secret key, String sealed) {
        if (sealed.length() > MAX_LENGTH) {
            return null;
        }
        try {
            Cipher cipher = Cipher.getInstance("AES/CBC/NoPadding");
            cipher.init(
                    Cipher.DECRYPT_MODE,
                    new SecretKeySpec(key.value().getBytes(UTF_8), "AES"),
                    new IvParameterSpec(new byte[16]));
            byte[] clear = cipher.doFinal(Base64.getDecoder().decode(sealed.replaceAll("\\s", "")));
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(clear))
                    .toString()
                    .replaceFirst("(?<![ \\x00])[ \\x00]++\\z", "");
        } catch (GeneralSecurityException | CharacterCodingException | IllegalArgumentException notOurs) {
            return null;
        }
    }
}
