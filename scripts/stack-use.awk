# Reads the llvm-objdump disassembly of a Thumb program, and prints the bytes of stack on its
# deepest chain of calls from `reset`. A "+" follows if a call goes through a pointer or recurses.
# It does not follow a panic, which ends the program.

function registers(list,    names) { return split(list, names, ",") }

function number(text,    value, at) {
    if (text !~ /^0x/) return text + 0
    for (at = 3; at <= length(text); at++) value = value * 16 + index("0123456789abcdef", substr(text, at, 1)) - 1
    return value
}

function depth(name,    targets, count, at, below, deepest) {
    if (name in known) return known[name]
    if (name in open || name in indirect) unbounded = "+"
    if (name in open) return 0
    open[name] = 1
    count = split(calls[name], targets, " ")
    for (at = 1; at <= count; at++) if ((below = depth(targets[at])) > deepest) deepest = below
    delete open[name]
    return known[name] = frame[name] + deepest
}

/^[0-9a-f]+ <.*>:$/ {
    if ($2 !~ /^<\$/) { current = "0x" $1; sub(/^0x0*/, "0x", current) }
    if ($2 == "<reset>:") start = current
    if ($2 ~ /panic/) ends[current] = 1
    next
}
current in ends { next }
$2 ~ /^push/ { frame[current] += 4 * registers($0) }
$2 ~ /^vpush/ { frame[current] += ($3 ~ /d/ ? 8 : 4) * registers($0) }
$2 ~ /^sub/ && $3 == "sp," && match($0, /#[0-9a-fx]+/) || $2 ~ /^str/ && /\[sp, #-[0-9a-fx]+\]!/ && match($0, /-[0-9a-fx]+/) {
    frame[current] += number(substr($0, RSTART + 1, RLENGTH - 1))
}
$2 ~ /^b/ && $4 ~ /^<[^+]*>$/ && ($3 != current || $2 == "bl") { calls[current] = calls[current] " " $3 }
$2 ~ /^bl?x/ && $3 ~ /^r/ { indirect[current] = 1 }

END {
    if (!start) exit 1
    total = depth(start)
    print total unbounded
}
