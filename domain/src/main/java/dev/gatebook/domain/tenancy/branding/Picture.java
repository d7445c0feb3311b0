package dev.gatebook.domain.tenancy.branding;

import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** An image in the vault. Its type is read from its first bytes. SVG is not taken, since it can hold script. */
public record Picture(
        @StoredAs("media_type") String mediaType,
        @StoredAs("data") VaultRef data) {

    private static final int MAX_BYTES = 256 * 1024;
    private static final Map<String, Pattern> SIGNATURES = Map.of(
            "image/png", Pattern.compile("89504e470d0a1a0a"),
            "image/jpeg", Pattern.compile("ffd8ff"),
            "image/gif", Pattern.compile("474946383[79]61"),
            "image/webp", Pattern.compile("52494646.{8}57454250"),
            "image/x-icon", Pattern.compile("00000100"));

    /** Takes base64, alone or as a data URL. */
    static Picture of(String field, String sent, Function<Secret, VaultRef> vault) {
        byte[] bytes;
        try {
            bytes = Base64.getDecoder()
                    .decode(sent.replaceFirst("^data:[^,]*;base64,", "").replaceAll("\\s", ""));
        } catch (IllegalArgumentException notBase64) {
            throw Refusal.invalid(field, "must be an image in base64, or a data URL of one");
        }
        if (bytes.length > MAX_BYTES) {
            throw Refusal.invalid(field, "must be at most 256 KiB");
        }
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 12));
        String type = SIGNATURES.entrySet().stream()
                .filter(signature -> signature.getValue().matcher(start).lookingAt())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(field, "must be a PNG, JPEG, GIF, WebP or ICO image"));
        return new Picture(type, vault.apply(new Secret(Base64.getEncoder().encodeToString(bytes))));
    }
}
