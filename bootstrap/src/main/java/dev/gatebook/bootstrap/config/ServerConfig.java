package dev.gatebook.bootstrap.config;

import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.persistence.permissions.index.IndexLimit;
import dev.gatebook.persistence.shared.database.DatabaseAddress;
import dev.gatebook.persistence.shared.vault.MasterKey;
import dev.gatebook.rest.outbound.directory.message.SmsService;
import dev.gatebook.rest.outbound.directory.message.SmtpServer;
import java.net.InetAddress;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A checked configuration. Without a database the embedded one runs, and without a master key the data folder's serves. */
public record ServerConfig(
        InetAddress bind,
        int port,
        PublicUrls urls,
        Path dataFolder,
        @Nullable DatabaseAddress database,
        @Nullable MasterKey masterKey,
        Networks trustedProxies,
        Networks outboundAllowed,
        @Nullable SmtpServer smtp,
        String mailFrom,
        @Nullable SmsService sms,
        @Nullable Path geoFile,
        @Nullable HttpUrl breachUrl,
        IndexLimit permissionIndex,
        @Nullable Integer metricsPort,
        boolean jsonLog) {
    /** For a node beside the one that serves. */
    public ServerConfig on(DatabaseAddress address, MasterKey key) {
        return new ServerConfig(
                InetAddress.getLoopbackAddress(),
                0,
                urls,
                dataFolder,
                address,
                key,
                trustedProxies,
                outboundAllowed,
                smtp,
                mailFrom,
                sms,
                geoFile,
                breachUrl,
                permissionIndex,
                null,
                jsonLog);
    }
}
