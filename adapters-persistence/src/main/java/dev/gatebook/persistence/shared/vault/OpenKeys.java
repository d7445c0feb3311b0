package dev.gatebook.persistence.shared.vault;

import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.persistence.shared.json.Sealing;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The keys that some stored values name, as far as they still exist. */
public final class OpenKeys implements Sealing.Opener {
    private static final Pattern KEY_ID = Pattern.compile("(" + VaultKey.ID_PREFIX + "[0-9A-Z]{26})\\.");

    private final Map<String, VaultKey> keys;

    OpenKeys(List<VaultKey> keys) {
        this.keys = keys.stream().collect(Collectors.toMap(VaultKey::id, key -> key));
    }

    static String[] idsIn(Stream<String> stored) {
        return stored.flatMap(text -> KEY_ID.matcher(text).results())
                .map(match -> match.group(1))
                .distinct()
                .toArray(String[]::new);
    }

    @Override
    public Personal<byte[]> open(String sealed) {
        int dot = sealed.indexOf('.');
        VaultKey key = keys.get(sealed.substring(0, dot));
        if (key == null) {
            return Personal.erased();
        }
        Owner owner = new Owner(
                Choice.find(Owner.Kind.class, key.name().kind()).orElseThrow(),
                key.name().owner());
        return new Personal<>(owner, key.key().open(Base64.getDecoder().decode(sealed.substring(dot + 1)), "personal"));
    }
}
