package dev.gatebook.application.accounts.customer;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.domain.directory.user.CustomerConsent;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A customer's preferences and consent, as the portal reads and writes them. A field that is null is left as it is. */
public record Preferences(
        @Nullable String preferredOutletId,
        @Nullable List<String> preferredStaffIds,
        @Nullable List<String> preferredServices,
        @Nullable Channels communicationPreferences,
        @Nullable Boolean marketingConsent,
        @Nullable Boolean dataProcessingConsent,
        @Nullable Boolean analyticsConsent,
        @Nullable String language,
        @Nullable String timezone,
        @Nullable Map<String, Boolean> notificationSettings,
        @Nullable String notes) {
    static final String ATTRIBUTE = "preferences";
    private static final Map<String, Boolean> NOTIFICATIONS = Map.of(
            "booking_reminders",
            true,
            "promotional_offers",
            false,
            "appointment_updates",
            true,
            "loyalty_updates",
            true);

    public record Channels(
            @Nullable Boolean email,
            @Nullable Boolean sms,
            @Nullable Boolean push,
            @Nullable Boolean whatsapp) {}

    /** Users can write their attributes by other routes, so whatever has another shape counts as unset. */
    public static Preferences of(UserView user, Map<String, Boolean> given) {
        Map<?, ?> kept = user.profile().attributes().get(ATTRIBUTE) instanceof Map<?, ?> map ? map : Map.of();
        Map<?, ?> notified = kept.get("notification_settings") instanceof Map<?, ?> map ? map : Map.of();
        Map<String, Boolean> notifications = new TreeMap<>(NOTIFICATIONS);
        notifications.replaceAll((name, usual) -> notified.get(name) instanceof Boolean chosen ? chosen : usual);
        return new Preferences(
                text(kept, "preferred_outlet_id"),
                texts(kept.get("preferred_staff_ids")),
                texts(kept.get("preferred_services")),
                new Channels(
                        CustomerConsent.EMAIL.in(given),
                        CustomerConsent.SMS.in(given),
                        CustomerConsent.PUSH.in(given),
                        CustomerConsent.WHATSAPP.in(given)),
                CustomerConsent.MARKETING.in(given),
                CustomerConsent.DATA_PROCESSING.in(given),
                CustomerConsent.ANALYTICS.in(given),
                requireNonNullElse(user.profile().locale(), "en"),
                requireNonNullElse(text(kept, "timezone"), "UTC"),
                notifications,
                text(kept, "notes"));
    }

    Map<String, Boolean> consents() {
        Channels channels = requireNonNullElse(communicationPreferences, new Channels(null, null, null, null));
        Map<String, Boolean> said = new TreeMap<>();
        BiConsumer<CustomerConsent, @Nullable Boolean> say =
                (consent, yes) -> said.compute(consent.value(), (name, absent) -> yes);
        say.accept(CustomerConsent.MARKETING, marketingConsent);
        say.accept(CustomerConsent.DATA_PROCESSING, dataProcessingConsent);
        say.accept(CustomerConsent.ANALYTICS, analyticsConsent);
        say.accept(CustomerConsent.EMAIL, channels.email());
        say.accept(CustomerConsent.SMS, channels.sms());
        say.accept(CustomerConsent.PUSH, channels.push());
        say.accept(CustomerConsent.WHATSAPP, channels.whatsapp());
        return said;
    }

    /** What is to be merged into the attribute, checked against the lists in the tenant's metadata. */
    Map<String, Object> checked(Map<?, ?> metadata) {
        Map<String, Object> fields = new TreeMap<>();
        BiConsumer<String, @Nullable Object> put = (name, value) -> fields.compute(name, (key, absent) -> value);
        put.accept(
                "preferred_outlet_id",
                preferredOutletId == null
                        ? null
                        : listed(metadata, "outlets", "outlet ID", List.of(preferredOutletId))
                                .get(0));
        put.accept(
                "preferred_staff_ids",
                preferredStaffIds == null ? null : listed(metadata, "staff", "staff IDs", preferredStaffIds));
        put.accept(
                "preferred_services",
                preferredServices == null ? null : listed(metadata, "services", "service IDs", preferredServices));
        put.accept("timezone", timezone);
        put.accept("notification_settings", notificationSettings);
        put.accept("notes", Input.optionalLine("notes", notes, 1000));
        List<String> languages =
                metadata.get("languages") instanceof List<?> own ? texts(own) : List.of("en", "id", "ms");
        if (language != null && !languages.contains(language)) {
            throw Refusal.invalid("language", "must be one of " + String.join(", ", languages));
        }
        if (timezone != null && !ZoneId.getAvailableZoneIds().contains(timezone)) {
            throw Refusal.invalid("timezone", "must be an IANA time zone, such as Asia/Jakarta");
        }
        if (notificationSettings != null && !NOTIFICATIONS.keySet().containsAll(notificationSettings.keySet())) {
            throw Refusal.invalid(
                    "notification_settings",
                    "may have only " + String.join(", ", new TreeSet<>(NOTIFICATIONS.keySet())));
        }
        return fields;
    }

    /** An item of the tenant's list is an id, or an object with one that is not marked inactive. */
    private static List<String> listed(Map<?, ?> metadata, String list, String what, List<String> sent) {
        List<String> ids = Input.each(what, sent, 100, id -> Input.line(what, id, 100));
        if (metadata.get(list) instanceof List<?> items
                && !items.stream()
                        .map(item -> item instanceof Map<?, ?> object
                                ? (Boolean.FALSE.equals(object.get("is_active")) ? null : object.get("id"))
                                : item)
                        .filter(Objects::nonNull)
                        .map(Object::toString)
                        .toList()
                        .containsAll(ids)) {
            throw Refusal.malformed("invalid_request", "Invalid " + what);
        }
        return ids;
    }

    private static @Nullable String text(Map<?, ?> kept, String name) {
        return kept.get(name) instanceof String text ? text : null;
    }

    private static List<String> texts(@Nullable Object value) {
        return value instanceof List<?> items
                ? items.stream()
                        .filter(String.class::isInstance)
                        .map(String.class::cast)
                        .toList()
                : List.of();
    }
}
