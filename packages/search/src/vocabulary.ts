// The words of which programs make their keys, routes and fixed messages. A customer can type any of
// them as a password, so a value that has only these has no copies. Each stands for its inflections too.

export const COMMON_WORDS = `
a about above abort absent accept access account acknowledge acquire across action activate active
activity adapter add address admin after again against agent agree alert all allow already also
always amount an analytics and anonymous another answer any api app append application apply approve
are argument array as ask assert asset assign async at attach attempt attribute audit auth
authenticate authorize authorise auto automatic available await back backend background backup bad
balance base basic basket batch be because been before begin being below between bind blank block
body boolean boot both bound branch break broken browser bucket buffer build built bulk busy but
button buy by byte cache call callback can cancel cannot capacity capture card cart case catalog
catch category cause certificate change channel char character charge chat check checkout child chunk
class clean cleanup clear click client close cloud cluster code collection column com come command
comment commit company compare complete component compute condition config configure confirm conflict
connect console constraint consume consumer contact contain container content context continue
control controller convert cookie copy core correct corrupt could count country coupon crash create
credential credit critical cron currency current cursor custom customer daily dashboard data database
date day db dead deadline deadlock debug decline decode decrypt default delay delete deliver delivery
deny depend deploy deprecate describe description destination destroy detail detect dev development
device did different direct directory disable discard discount disk dispatch do document does domain
done down download draft driver drop due duplicate duration during each early edit elapse else email
emit empty en enable encode encrypt end endpoint engine enough enqueue enter entity entry env
environment equal err error establish event every example exceed exception exec execute exhaust exist
exit expect expire expiry export external extra fail failure fallback false fatal fault feature feed
fetch few file filter final find finish first fix flag flow flush folder for forbidden force foreign
forget forgot form format forward found frame from frontend fulfil full function gateway general
generate get give given global go gone got graphql group guest had handle handler handshake hang has
hash have head header health healthy heartbeat hello help here hidden high history hit hold home hook
host hostname hour how html http https id identity idle if ignore illegal image import in inbound
include incoming index info information init initial initialize input insert inside install instance
instead integer interval internal into inventory invite invoice invoke ip is issue it item its job
join js json just keep key kill kind know known label language large last late latency launch leave
left length less level library license limit line link list listen live load local locale localhost
location lock log logger login logon logout look lookup loop lose lost low machine made mail main
maintenance make malformed manager manual many map match max maximum me media member memory menu merge
message meta metadata method metric middleware migrate migration min minimum minute mismatch miss mobile
mode model modify module monitor month more most mount move ms msg much multiple must name need
network never new next no node none nor normal not note nothing notice notification notify now null
number oauth object occur of off offline offset ok old on once one online only open operation option
optional or order org origin other our out outbound outgoing output outside over overflow own owner
package packet paid panic param parameter parent parse part partial partition pass password patch
path pattern pause pay payload payment peer pending per perform permanent permission permit persist
phase phone pid ping pipe pipeline place plan platform please plugin point policy poll pool port
possible post prepare present prevent preview previous primary print priority private pro probe
problem proceed process prod produce product production profile progress project promise property
protect protocol provide provider proxy public publish pull purchase purge push put quantity query
queue quota raise ran random range rate raw reach read ready reason receipt receive record recover
recovery redirect reference refresh refund refuse region register registration reject relation release
remain remote remove render renew repeat replace replica reply report repository req request require
res reserve reset resolve resource respond response rest restore result resume retrieve retry return
review revoke right role rollback root rotate route router row rule run runtime safe same sample save
scan schedule schema scope screen script search second section secure security see seen select
self send sent sequence serve server service session set setting settle setup several share ship
shipment shop should show shut shutdown sign signal signature signin signout signup since single site
size skip slow small so socket some something soon sort source space span sql src ssl stack stage stale
standard start startup state statement static status step still stock stop storage store stream string
submit subscribe subscriber subscription succeed success successful such summary support suspend switch
sync syntax system table tag take taken target task tcp team template temporary tenant terminate test
text than thank that the their then there these they this thread threshold throttle through throw
thrown ticket time timeout timer timestamp title tls to today token too tool top topic total trace
track traffic transaction transfer transport trigger true trust try twice two type unable under unique
unit until up update upgrade upload upstream uri url us usage use user username util utf valid validate
value variable verbose verify version via view violate violation visit wait wallet want warn was watch
way we weak web webhook welcome went were what when where which while who why window with within
without word work worker workflow would write written wrong www xml yes yet you your zero zone`;

/** Common words that are also people's names. With a capital, they count as a name. */
export const ALSO_NAMES = `
bank bill book chase cross field free good grant long mark master may page price short strong will`;
