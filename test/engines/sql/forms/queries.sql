-- One query for each form of Spark SQL. The rows of one that has no final ORDER BY may come in any order.

-- generated names
SELECT pay + 1, -pay, pay BETWEEN 1 AND 250, name || '!', pay IN (200, 300), pay <> 200, name LIKE 'A%', pay IS NULL,
  CAST(pay AS string), CASE team WHEN 'ops' THEN 1 END, skills IS NOT NULL, current_database() FROM staff;

-- literals
SELECT 1Y a, 1S b, 1L c, 1.50 d, 1e2 e, 1.5F f, 3000000000 g, 'it''s\t' 'ok' h, r'\d' i, DATE '2024-02-29' j,
  CAST(INTERVAL 1 DAY 2 HOURS AS string) k, CAST(INTERVAL '1-2' YEAR TO MONTH AS string) l, '7'::int m, NULL n;

-- aliases in later items, HAVING and ORDER BY
SELECT team AS t, sum(pay) AS total, total * 2 AS twice FROM staff GROUP BY t HAVING total > 150 ORDER BY count(*) DESC;

-- ordinals, nulls, LIMIT and OFFSET
SELECT name, pay FROM staff ORDER BY 2 DESC NULLS FIRST, id LIMIT 3 OFFSET 1;

-- ALL
SELECT team, pay > 200 AS rich, count(*) FROM staff GROUP BY ALL ORDER BY ALL;

-- DISTINCT and FILTER
SELECT count(DISTINCT pay), count(*) FILTER (WHERE pay > 160), sum(pay) FILTER (WHERE team = 'dev'),
  count(DISTINCT team, boss) FROM staff;

-- star with exceptions
SELECT * EXCEPT (skills, s.boss), t.* EXCEPT (team) FROM staff s JOIN (SELECT * FROM teams) t ON s.id = t.floor;

-- grouping sets
SELECT team, boss, grouping(team) g, grouping_id() gid, sum(pay) s FROM staff GROUP BY GROUPING SETS ((team, boss), (boss), ());

-- cube
SELECT team, pay > 200 AS rich, count(*) n FROM staff GROUP BY team, pay > 200 WITH CUBE;

-- outer join with USING
SELECT team, s.team AS own, name, floor FROM staff s FULL JOIN teams USING (team);

-- natural, semi and anti joins
SELECT * FROM staff NATURAL JOIN teams LEFT SEMI JOIN staff b ON b.boss = staff.id ANTI JOIN range(2) r ON r.id = staff.id;

-- self join
SELECT a.name, b.name FROM staff a LEFT JOIN staff b ON a.boss = b.id AND b.pay > 200;

-- correlated subqueries
SELECT name, (SELECT count(*) FROM staff b WHERE b.boss = a.id) AS reports,
  EXISTS (SELECT 1 FROM teams WHERE team = a.team AND floor > 1) AS upstairs
FROM staff a WHERE pay >= (SELECT avg(pay) FROM staff WHERE team = a.team) OR team IS NULL;

-- NOT IN with a null
SELECT id FROM staff WHERE id NOT IN (SELECT boss FROM staff) OR id = 2;

-- IN over two columns
SELECT name FROM staff WHERE (team, pay) IN (SELECT team, max(pay) FROM staff GROUP BY team);

-- NOT IN over two columns, with nulls
SELECT id FROM staff WHERE (team, boss) NOT IN (SELECT team, floor FROM teams);

-- IN as a value
SELECT id, pay IN (SELECT floor * 100 FROM teams) x, pay NOT IN (SELECT pay FROM staff WHERE id > 3) y FROM staff;

-- a subquery in an outer join's condition
SELECT id, floor FROM staff s LEFT JOIN teams t ON s.team = t.team AND floor IN (SELECT max(floor) FROM teams);

-- a rollup of no rows
SELECT count(*), grouping__id AS g FROM staff WHERE id < 0 GROUP BY ROLLUP (team);

-- calls with no brackets
SELECT current_user, current_date IS NULL FROM (SELECT 'me' AS current_user);

-- lateral subquery
SELECT team, top FROM teams t, LATERAL (SELECT name AS top FROM staff WHERE team = t.team ORDER BY pay DESC LIMIT 2);

-- nested WITH, which hides a table
WITH teams (team) AS (SELECT 'dev'), paid AS (WITH s AS (SELECT * FROM staff WHERE pay > 0) SELECT * FROM s JOIN teams USING (team))
SELECT a.name, b.name AS other FROM paid a, paid b WHERE a.id < b.id;

-- set operations
SELECT pay FROM staff EXCEPT ALL SELECT 200 UNION ALL (SELECT floor FROM teams INTERSECT ALL VALUES (2), (2), (2)) UNION ALL SELECT 0.5;

-- windows
SELECT name, rank() OVER w r, sum(pay) OVER w running, lag(pay, 1, -1) OVER (ORDER BY id) before,
  count(*) OVER (ORDER BY pay RANGE BETWEEN 50 PRECEDING AND 100 FOLLOWING) near,
  last(pay) IGNORE NULLS OVER (ORDER BY id ROWS 1 PRECEDING) seen
FROM staff WINDOW w AS (PARTITION BY team ORDER BY pay DESC);

-- a window over groups
SELECT team, sum(pay) / sum(sum(pay)) OVER () AS share FROM staff GROUP BY team;

-- QUALIFY
SELECT name FROM staff QUALIFY row_number() OVER (PARTITION BY team ORDER BY pay DESC) = 1;

-- lateral views
SELECT name, s.pos, skill, n FROM staff LATERAL VIEW OUTER posexplode(skills) s AS pos, skill LATERAL VIEW explode(array(1, 2)) AS n WHERE id < 5;

-- PIVOT
SELECT * FROM (SELECT team, boss, pay FROM staff) PIVOT (sum(pay) AS s, count(pay) AS n FOR team IN ('ops', 'dev' AS d));

-- UNPIVOT
SELECT id, k, v FROM staff UNPIVOT (v FOR k IN (pay, boss AS chief));

-- VALUES
SELECT * FROM VALUES (1, 'a', array(1)), (2.5, NULL, array()), (1 + 2, 'c', NULL) AS t (n, s, a);

-- higher-order functions
SELECT filter(skills, s -> length(s) > id) f, aggregate(sequence(1, id), 0, (a, b) -> a + b) t,
  named_struct('a', array(id)).a[0] x, map('k', name)['k'] m FROM staff;

-- predicates
SELECT id FROM staff WHERE name LIKE ANY ('A%', '%y') AND pay IS DISTINCT FROM 500 AND NOT name RLIKE '^Z' OR (pay > 0) IS UNKNOWN;

-- pipes
FROM staff |> WHERE pay > 150 |> EXTEND pay * 2 AS twice |> DROP skills |> SET twice = twice + 1 |> AS s
  |> JOIN teams ON s.team = teams.team |> AGGREGATE sum(twice) AS total, count(*) GROUP BY floor
  |> SELECT floor, total |> UNION ALL SELECT 0, 0 |> LIMIT 5 |> ORDER BY total DESC;

-- IN with a subquery that holds null, as a value
SELECT id, (id IN (SELECT boss FROM staff)) IS NULL a, coalesce(id NOT IN (SELECT boss FROM staff), true) b,
  NOT (id IN (SELECT boss FROM staff) OR id = 6) c, CAST(id IN (SELECT boss FROM staff) AS int) d,
  (id IN (SELECT boss FROM staff)) = false f,
  CASE WHEN id > 1 THEN id IN (SELECT boss FROM staff) END e FROM staff;

-- IN with a subquery that holds null, inside a filter's test
SELECT id FROM staff WHERE (id IN (SELECT boss FROM staff)) IS NOT NULL;

-- generated names of operators
SELECT id << 1, id >> 1, id >>> 1, id BETWEEN 2 AND 3, name LIKE ANY ('A%', 'B%'), name NOT LIKE ALL ('A%'),
  name ILIKE ANY ('a%'), dateadd(day, id, TIMESTAMP '2024-02-27 06:00:00') FROM staff;

-- generated names of FILTER and WITHIN GROUP
SELECT sum(s.pay) FILTER (WHERE s.id > 1), percentile_cont(0.25) WITHIN GROUP (ORDER BY pay DESC),
  percentile_disc(0.5) WITHIN GROUP (ORDER BY pay) FILTER (WHERE id > 1), listagg(name, '-') WITHIN GROUP (ORDER BY id DESC)
FROM staff s;

-- generated name of an ordered mode
SELECT mode() WITHIN GROUP (ORDER BY pay) FROM staff;

-- generated names of window frames
SELECT sum(pay) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND 0 FOLLOWING), max(pay) OVER w,
  count(pay) OVER (ORDER BY day RANGE INTERVAL 2 DAYS PRECEDING)
FROM (SELECT *, date_add(DATE '2024-02-26', id) day FROM staff) WINDOW w AS (ORDER BY id RANGE 2 PRECEDING);

-- vectors
SELECT vector_norm(a) n, vector_norm(a, 1F) n1, vector_norm(a, float('inf')) top, vector_normalize(a) unit,
  vector_inner_product(a, b) dot, vector_l2_distance(a, b) far, vector_cosine_similarity(a, b) cos
FROM VALUES (array(0.1F, -0.7F, 2.9F), array(1.1F, 2.3F, 0.3F)), (array(0F), array(1F)), (array(1F, NULL), array(1F, 2F)),
  (array(1e30F, 2F), array(1e30F, 3F)), (array(), array()), (NULL, array(1F)) AS t (a, b);

-- sums of vectors
SELECT g, vector_sum(v) total, vector_avg(v) mean
FROM VALUES (1, array(1F, 2F)), (1, array(2F, 5.5F)), (1, NULL), (1, array(1F, NULL)), (2, NULL), (3, array()) AS t (g, v)
GROUP BY g;

-- text from bytes that are cut short
SELECT hex(make_valid_utf8(concat(x'61C2', CAST(name AS binary)))) joined, hex(make_valid_utf8(x'E28262')) fixed FROM staff;

-- a lateral subquery of constants and generators
SELECT id, skill, twice, half FROM staff, LATERAL (SELECT upper(s) skill, pay * 2 twice FROM explode(skills) AS t (s) WHERE s != 'go')
  LEFT JOIN LATERAL (SELECT pay / 2 half) ON id > 2;
