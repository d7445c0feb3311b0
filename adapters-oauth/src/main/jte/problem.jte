@import dev.gatebook.oauth.authentication.page.ProblemPage
@param ProblemPage page
!{var style = page.style();}
@template.layout(title = "That did not work", style = style, content = @`
  <p class="lead">${style.say("Go back to the application and try again. If it keeps happening, give its support these details.")}</p>
  <dl>
    <dt>${style.say("Cause")}</dt><dd><span role="alert">${style.say(page.message())}</span></dd>
    <dt>${style.say("Error")}</dt><dd><code>${page.code()}</code></dd>
    <dt>${style.say("Request")}</dt><dd><code>${page.requestId()}</code></dd>
  </dl>
`)
