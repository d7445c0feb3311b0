@import dev.gatebook.application.directory.message.Mail
@import dev.gatebook.domain.tenancy.branding.Theme
@param Mail mail
!{var wording = mail.wording();}
!{var button = wording.button();}
!{String accent = mail.style().accent() == null ? "#0f6b5c" : mail.style().accent();}
<!DOCTYPE html>
<html lang="${mail.style().language()}"><body style="margin:0;padding:32px 16px;background:#f3f5f4;color:#16201e;font:16px/1.5 system-ui,Arial,sans-serif">
<div style="max-width:480px;margin:auto;padding:32px;background:#fff;border:1px solid #dde3e1;border-radius:16px">
@if(mail.style().logoUrl() != null)
  <img src="${mail.style().logoUrl()}" alt="" height="32">
@endif
<p style="margin:0;color:#56635f;font-weight:600">${mail.brand()}</p>
<h1 style="margin:8px 0 16px;font-size:22px">${wording.subject()}</h1>
<p style="white-space:pre-line">${wording.opening()}</p>
@if(button != null)
  <p style="margin:24px 0"><a href="${button.url().value()}" style="display:inline-block;padding:12px 20px;border-radius:8px;background:${accent};color:${Theme.textOn(accent)};font-weight:600;text-decoration:none">${button.label()}</a></p>
  <p style="color:#56635f;font-size:14px">${button.terms()}</p>
@endif
<p style="margin-bottom:0;color:#56635f;font-size:14px">${wording.closing()}</p>
</div></body></html>
