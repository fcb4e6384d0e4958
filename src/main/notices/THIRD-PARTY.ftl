<#-- The build fills this in from the libraries' POMs. One that is not under Apache-2.0 needs GROUP.txt beside it. -->
<#assign rule = ""?right_pad(100, "=")>
<#function name library><#return library.groupId + ":" + library.artifactId + ":" + library.version></#function>
<#function apache licences><#return licences?seq_contains("Apache-2.0")></#function>
Third-party libraries in positronium.jar

These notices concern the libraries, not positronium itself. META-INF/NOTICE.txt and META-INF/LICENSE.txt hold the
files of those names that the libraries bring.

<#list dependencyMap as entry>
${name(entry.key)}
    ${entry.value?join(", ")}<#if entry.key.url??>, ${entry.key.url}</#if>
</#list>
<#assign groups = []>
<#list dependencyMap as entry>
<#if !apache(entry.value) && !groups?seq_contains(entry.key.groupId)>
<#assign groups = groups + [entry.key.groupId]>

${rule}
<#list dependencyMap as other><#if other.key.groupId == entry.key.groupId>
${name(other.key)}
</#if></#list>

<#include entry.key.groupId + ".txt" parse=false>
<#if entry.value?seq_contains("LGPL-3.0-or-later")>

<#include "LGPL-3.0.txt" parse=false>

<#include "GPL-3.0.txt" parse=false>
</#if>
</#if>
</#list>

${rule}
The libraries under Apache-2.0
<#include "Apache-2.0.txt" parse=false>
