/**
 * Words that stand for each other in questions about software and in its manuals, one sense to a line. They are English,
 * as most manuals are. They only add to a query, so other languages are ranked as if there were none.
 */
const SENSES = `
remove delete drop erase discard clear purge
hide omit suppress exclude skip ignore
disable prevent suppress off
enable allow permit
forbid deny reject refuse block
show print display list output
create make generate add
add append insert
change modify set edit alter update
stop abort cancel terminate kill exit quit
undo revert restore reset
run execute start launch invoke
continue resume
check test verify validate
find search look match
get return retrieve
download fetch
upload send
read load parse
keep preserve retain
write save store
overwrite replace truncate
replace substitute
join merge combine concatenate
split separate
convert turn transform
sort order
shorten truncate trim strip
resize scale
zip compress archive
unzip extract unpack decompress
wait block sleep delay pause
copy duplicate clone
move rename
loop repeat iterate
retry attempt
max maximum limit largest biggest
min minimum smallest
size length bytes big large
long duration timeout seconds time
often interval frequency periodically
many number count
multiple several
every each all
folder directory dir
error exception failure fail raise
config configuration settings
argument parameter option flag
db database
env environment
repo repository
auth authentication login
password passphrase credentials
permission privilege rights
ram memory
url uri link address
ssl tls https
regex regexp pattern
text string
function method
field column attribute property
row record
mail email message
image picture
cores cpus processors
parallel concurrent threads jobs
faster speed performance efficient
duplicate unique twice repeated
reverse descending backwards
item element entry
same equal identical
first initial
last final
latest newest recent
old previous
empty blank
missing absent exist
required mandatory
temp temporary
random shuffle
quiet silent noisy
verbose debug
subdirectory recursive nested`;

const LISTS = SENSES.trim()
  .split('\n')
  .map((line) => line.split(' '));

export const synonymsOf = (word: string): string[] =>
  LISTS.flatMap((words) => (words.includes(word) ? words.filter((other) => other !== word) : []));
