@import dev.gatebook.oauth.authentication.page.ProblemPage
@param ProblemPage page
!{var look = page.look();}
@template.layout(title = "That did not work", look = look, content = @`
  <p class="lead">${look.say("Go back to the application and try again. If it keeps happening, give its support these details.")}</p>
  <dl>
    <dt>${look.say("Cause")}</dt><dd><span role="alert">${look.say(page.message())}</span></dd>
    <dt>${look.say("Error")}</dt><dd><code>${page.code()}</code></dd>
    <dt>${look.say("Request")}</dt><dd><code>${page.requestId()}</code></dd>
  </dl>
`)
